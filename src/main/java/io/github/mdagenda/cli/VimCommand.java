package io.github.mdagenda.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Prints the settings that bring the agenda into Vim. */
@Command(name = "vim", description = "Print Vim commands that list and finish tasks.")
final class VimCommand implements Callable<Integer> {
  private static final String SCRIPT =
      """
      " Save this as ~/.vim/plugin/mdagenda.vim.

      " :Mdagenda [ARGUMENT...] fills the location list: by default from this file if it is
      " Markdown or Org, and else from every such file below the current folder.
      function! s:agenda(...) abort
        let words = a:0 ? a:000 : &filetype =~# '^\\(markdown\\|org\\)$' ? ['%'] : []
        let words = map(copy(words), 'shellescape(v:val ==# "%" ? expand("%") : v:val)')
        let rows = systemlist('mdagenda agenda ' . join(words) . ' --grep')
        call setloclist(0, [], ' ', {'title': 'mdagenda', 'lines': rows, 'efm': '%-G  | %.%#,%f:%l:%c: %m,%f:%l:%m'})
        lopen
      endfunction

      " :MdagendaDone finishes the task under the cursor.
      function! s:done() abort
        update
        echo trim(system('mdagenda done ' . shellescape(expand('%') . ':' . line('.'))))
        edit
      endfunction

      command! -nargs=* -complete=file Mdagenda call s:agenda(<f-args>)
      command! MdagendaDone call s:done()

      " The names that mdexpr-agenda's users know.
      command! -nargs=* -complete=file MDEXPRagenda call s:agenda(<f-args>)
      command! MDEXPRclose lclose | lexpr []
      """;

  private final Shell shell;

  VimCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    shell.out().print(SCRIPT);
    return ExitCode.FINE;
  }
}
