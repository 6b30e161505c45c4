;;; generate.el --- Write seeded Org files with dates around today  -*- lexical-binding: t -*-

;; Usage: emacs -Q --batch -l generate.el FILE.org...
;; A file's name is its seed.

(require 'org)

(defun generate-one (&rest choices)
  (nth (random (length choices)) choices))

(defun generate-maybe (percent text)
  (if (< (random 100) percent) text ""))

(defun generate-date ()
  (let* ((offset (generate-one (- (random 9) 4) (- (random 41) 20) (- (random 400))))
         (day (time-add nil (days-to-time offset))))
    (if (zerop (random 8))
        (generate-one "2025-10-31 Fri" "2025-12-30 Tue" "2024-02-29 Thu" "2026-01-31 Sat")
      (concat (format-time-string "%Y-%m-%d" day)
              (generate-one (format-time-string " %a" day) " Mi." " 火" " śro" "")))))

(defun generate-timestamp (&optional planning)
  (let* ((time (generate-maybe 35 (generate-one " 8:00" " 09:30" " 12:00" " 18:00-19:30" " 23:15")))
         (step (generate-one "1d" "3d" "1w" "2w" "1m" "2m" "1y"
                             (if (member time '(" 09:30" " 12:00" " 23:15")) (generate-one "7h" "36h") "10d")))
         (repeater (generate-maybe 40 (concat " " (generate-one "+" "++" ".+") step))))
    (concat "<" (generate-date) time repeater
            (generate-maybe (if planning 25 0) (generate-one " -2d" " -1w" " -1m" " --3d" " -0d"))
            ">")))

(defun generate-cookie (percent)
  (generate-maybe percent (generate-one " [/]" " [%]" " [7/9]" " [100%] [0/0]")))

(defun generate-list ()
  (let ((depth -1) (margin (generate-one "" "  ")))
    (mapconcat (lambda (_)
                 (setq depth (random (+ depth 2)))
                 (concat margin (make-string (* 3 depth) ?\s) (generate-one "- " "+ " "1. ")
                         (generate-one "[ ] " "[X] " "[X] " "[-] " "[x] " "") "step" (generate-cookie 25) "\n"
                         (generate-one "" "" "" "" "" "\n")))
               (make-list (1+ (random 6)) nil) "")))

(defun generate-text ()
  (pcase (random 12)
    (0 (format "Meet on %s.\n" (generate-timestamp)))
    (1 (format (generate-one "<%s>--<%s>\n" "<%s Mon 09:00>--<%s Tue 10:00>\n")
               (substring (generate-date) 0 10) (substring (generate-date) 0 10)))
    (2 (format "Noted on [%s]%s\n" (generate-date) (generate-cookie 30)))
    (3 (format "| when | %s |%s\n" (generate-timestamp) (generate-cookie 30)))
    (4 (format ":NOTES:\n%s:END:\n" (generate-list)))
    (5 (format "#+begin_quote\n%s#+end_quote\n" (generate-list)))
    (6 "#+BEGIN_SRC org\n,* TODO Not a task [/]\n- [X] no box\n#+END_SRC\n")
    (7 ":LOGBOOK:\nCLOCK: [2026-01-05 Mon 09:00]--[2026-01-05 Mon 10:00] =>  1:00\n:END:\n")
    (8 (generate-one "\n" "\n\n" "=[1/2]= and ~[3%]~\n" "# [1/2]\n" ": [1/2]\n"))
    (_ (generate-list))))

(defun generate-lines (before parts separator after)
  (let ((given (delete "" parts)))
    (if given (concat before (string-join given separator) after) "")))

(defun generate-entry (level keywords)
  (concat
   (make-string level ?*) (generate-maybe 70 (concat " " (apply #'generate-one keywords)))
   (generate-maybe 25 (generate-one " [#A]" " [#B]" " [#C]"))
   (generate-maybe 3 " COMMENT") (generate-one " Pay rent" " Write" " TODOs" " Süß 10%")
   (generate-cookie 35)
   (generate-lines " :" (mapcar (lambda (tag) (generate-maybe (if (equal tag "ARCHIVE") 2 12) tag))
                                '("work" "boss" "urgent" "home" "@desk" "waiting" "ARCHIVE"))
                   ":" ":")
   "\n"
   (generate-lines (generate-one "" "  ")
                   (list (generate-maybe 8 (format "CLOSED: [%s 10:00]" (generate-date)))
                         (generate-maybe 35 (concat "DEADLINE: " (generate-timestamp t)))
                         (generate-maybe 45 (concat "SCHEDULED: " (generate-timestamp t))))
                   " " "\n")
   (generate-lines ":PROPERTIES:\n"
                   (list (generate-maybe 15 (generate-one ":Effort: 1:30" ":EFFORT: 3" ":effort: 1.5"))
                         (generate-maybe 15 (generate-one ":Owner: ops" ":Owner: dev" ":Owner: Ops"))
                         (generate-maybe 5 ":CATEGORY: plans")
                         (generate-maybe 5 (format ":Review: [%s]" (generate-date)))
                         (generate-maybe 5 ":LAST_REPEAT: [2025-01-01 Wed 10:00]")
                         (generate-maybe 3 (concat ":REPEAT_TO_STATE: " (car keywords)))
                         (generate-maybe 3 (generate-one ":LOGGING: nil" ":LOG_INTO_DRAWER: NOTES"))
                         (generate-maybe 12 (concat ":COOKIE_DATA: "
                                                    (generate-one "todo" "checkbox" "recursive" "todo recursive"))))
                   "\n" "\n:END:\n")
   (mapconcat (lambda (_) (generate-text)) (make-list (random 3) nil) "")))

(defun generate-file ()
  (let ((level 0)
        (keywords (generate-one '("" "TODO" "TODO" "DONE")
                                '("#+TODO: TODO NEXT WAIT | DONE DROPPED\n" "TODO" "NEXT" "WAIT" "DONE" "DROPPED")
                                '("#+seq_todo: TODO(t) WAIT(w@/!) | DONE(d)\n#+TYP_TODO: NEXT BUG FIXED(f!)\n"
                                  "TODO" "WAIT" "DONE" "NEXT" "BUG" "FIXED"))))
    (insert "#+TITLE: Generated\n"
            (generate-maybe 25 "#+FILETAGS: :home:\n")
            (generate-maybe 25 "#+TAGS: [ life : home errands ] [ errands : {^@} ]\n")
            (generate-maybe 15 "#+PRIORITIES: A C C\n")
            (generate-maybe 60 (format "#+STARTUP: %s %s\n"
                                       (generate-one "logdone" "nologrepeat" "lognotedone" "")
                                       (generate-one "logdrawer" "nologstatesreversed" ""))))
    (dotimes (_ 40)
      (setq level (1+ (random (min 4 (1+ level)))))
      (let ((entry (generate-entry level (cdr keywords))))
        (insert entry)
        ;; With no child to count, Emacs' commands disagree with each other on such a cookie.
        (when (string-search ":COOKIE_DATA: todo" entry)
          (insert (make-string (cl-incf level) ?*) " TODO Child\n"))))
    (insert "* Settings\n" (car keywords))))

(while command-line-args-left
  (let ((file (pop command-line-args-left))
        (system-time-locale "C")
        (coding-system-for-write 'utf-8-unix))
    (random (file-name-base file))
    (with-temp-file file
      (generate-file))))
