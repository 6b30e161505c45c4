name: mdagenda
description: Turns dated tasks in Markdown and Org files into reminder issues, a daily digest and an agenda.
branding:
  icon: calendar
  color: green

# No setting has a default here, where it would hide the repository's mdagenda.toml.
inputs:
  token:
    description: The token for GitHub's API.
    default: ${{ github.token }}
  repository:
    description: The repository that is checked out, as OWNER/NAME, if it is not the workflow's own.
  config:
    description: The configuration file. By default .github/mdagenda.toml or mdagenda.toml.
  files:
    description: Files, folders or globs to read. By default every Markdown and Org file.
  exclude:
    description: Files, folders or globs to leave out.
  timezone:
    description: The time zone of the dates, such as Europe/Berlin.
  notations:
    description: The Markdown notations to read. By default all.
  plain-dates:
    description: Also read dates that are in no notation, as in tables and lists. By default false.
  issues:
    description: Open an issue when a reminder falls due. By default true.
  dashboard:
    description: Keep the Agenda issue. By default true.
  digest:
    description: Comment on the Agenda issue once a day. By default true.
  check:
    description: Annotate commits with a check run. By default true.
  pr-comment:
    description: Comment on pull requests that change the agenda. By default true.
  write-back:
    description: Finish a task when its issue is closed as completed. By default true.
  updates:
    description: How file changes arrive. By default commit.
  cookies:
    description: Keep [2/5] and [40%] in Markdown true. By default false.
  code-export:
    description: Commit the targets of write expressions. By default false.
  calendar-file:
    description: Keep a calendar feed at this path in the repository.
  merge:
    description: Agenda JSON files of other repositories to show as well.
  views:
    description: Named views to add to the dashboard.
  match:
    description: Only tasks that fit this Org match get issues.
  label:
    description: The label on every issue that the bot opens. By default agenda.
  lead-days:
    description: How many days ahead a task with only a deadline gets its issue. By default 0.
  assignees:
    description: "Who gets the issues of tasks that name nobody: logins, or codeowners."
  notify-url:
    description: A chat webhook that gets the digest once a day. Pass it from a secret.
  notify-format:
    description: The chat service that gets the digest, if its address does not tell.
  forge:
    description: The kind of server. By default the address of its API tells.
  max-new-issues:
    description: How many issues one run may open. By default 10.
  fail-on:
    description: What makes the run fail. By default never.
  write-interval-ms:
    description: The pause between writes to the server. By default 1000.
  dry-run:
    description: Print the plan and change nothing. By default false.
  now:
    description: Act as if it were this moment, such as 2026-01-15T08:00.

outputs:
  overdue:
    description: How many tasks are past their deadline.
  due-today:
    description: How many other tasks have a date today.
  opened:
    description: The numbers of the reminder issues that this run opened or reopened, as a JSON array.
  closed:
    description: The numbers of the reminder issues that this run closed, as a JSON array.
  commit:
    description: The commit that this run made, or nothing.
  agenda-file:
    description: The path of the agenda as JSON, from the top of the workspace.

runs:
  using: docker
  image: Dockerfile
