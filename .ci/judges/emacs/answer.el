;;; answer.el --- Write what Emacs makes of Org files  -*- lexical-binding: t -*-

;; Usage: emacs -Q --batch -l answer.el FILE.org...
;;
;; Beside each NAME.org this writes NAME.views (what the views list), NAME.cookies
;; (the file with its cookies updated) and NAME.finished (the file after each open
;; item is finished).  EmacsTest asks mdagenda the same.

(require 'org)
(require 'org-agenda)

(setq inhibit-message t
      make-backup-files nil
      create-lockfiles nil
      enable-local-variables nil
      system-time-locale "C"
      org-agenda-use-time-grid nil)

;; The differences that docs/org.md lists, and that ordinary files run into.
(setq org-agenda-search-headline-for-time nil
      org-agenda-cmp-user-defined #'answer-compare-places
      org-agenda-sorting-strategy '(time-up priority-down user-defined-up))
(advice-add 'org-diary-sexp-entry :override #'ignore)
(advice-add 'y-or-n-p :override (lambda (_question) t))
(advice-add 'org-store-log-note :around #'answer-keep-list-level)

(defun answer-keep-list-level (store)
  "STORE a note, and line it up with a list right below, which it would else adopt."
  (let ((place (with-current-buffer (marker-buffer org-log-note-marker)
                 (save-excursion
                   (goto-char org-log-note-marker)
                   (and (not (org-log-into-drawer)) (copy-marker (org-log-beginning)))))))
    (funcall store)
    (when place
      (with-current-buffer (marker-buffer place)
        (save-excursion
          (goto-char place)
          (when (looking-at-p "\n") (forward-char))
          (let ((column (save-excursion
                          (forward-line)
                          (skip-chars-forward " \t\n")
                          (and (org-at-item-p) (current-indentation)))))
            (when column (indent-line-to column))))))))

(defconst answer-matches
  '("LEVEL>0" "LEVEL=2" "work" "+work-boss|urgent" "-home" "work&boss" ":work:urgent:" "@desk"
    "life" "{^wo}" "-{s$}" "{HOME\\|boss}" "TODO=\"NEXT\"" "TODO<>\"DONE\"+LEVEL<=2" "TODO={^W}"
    "PRIORITY=\"A\"" "PRIORITY=\"B\"" "PRIORITY<\"C\"" "work/!" "/!-NEXT" "/NEXT|DONE" "-boss/-TODO"
    "Effort>2" "Effort<=1.5" "Effort=0" "Owner=\"ops\"" "Owner<>\"ops\"" "Owner={^o}" "Owner<>{^o}"
    "Owner>\"dev\"" "Review<\"<today>\"" "CATEGORY=\"plans\"" "ITEM={rent}" "TAGS={work}"
    "ALLTAGS={:work:}" "SCHEDULED<\"<today>\"" "SCHEDULED<=\"<now>\"" "SCHEDULED=\"<tomorrow>\""
    "DEADLINE<\"<+1w>\"" "DEADLINE>=\"<-1m>\"" "DEADLINE>\"<2026-02-10 Tue 09:00>\""
    "DEADLINE=\"\"" "CLOSED>\"<-1y>\"" "TIMESTAMP>=\"<yesterday>\"" "TIMESTAMP_IA<\"<now>\""
    "universe+LEVEL>1" "food|personal/!" "tag1" "noexport"))

;; The same as in src/test/resources/emacs/views.toml.
(defconst answer-views
  '(("appointments" agenda* "")
    ("unscheduled-week" agenda "" (org-agenda-skip-entry-if 'scheduled))
    ("next" todo "NEXT|DONE")
    ("waiting" todo "TODO" (org-agenda-skip-subtree-if 'notregexp ":waiting:"))
    ("unplanned" alltodo "" (org-agenda-skip-entry-if 'scheduled 'deadline))
    ("due" alltodo "" (org-agenda-skip-entry-if 'notdeadline))
    ("dateless" alltodo "" (org-agenda-skip-subtree-if 'scheduled))
    ("dated" tags "LEVEL>0" (org-agenda-skip-entry-if 'nottimestamp))
    ("stuck" tags "LEVEL>0" (org-agenda-skip-subtree-if 'todo '("NEXT" "WAIT")))
    ("finished" tags "LEVEL>0" (org-agenda-skip-entry-if 'nottodo 'done))
    ("quiet" tags "work" (org-agenda-skip-entry-if 'regexp "^- \\[ \\]\\|RENT"))
    ("working" tags-todo "work" (org-agenda-skip-entry-if 'notscheduled))))

(defun answer-views-for (file)
  "Emacs' skips search the raw text, in which other people's files quote dates and keywords."
  (seq-remove (lambda (view)
                (and (string-prefix-p "corpus-" (file-name-base file))
                     (member (car view) '("dateless" "dated" "stuck"))))
              answer-views))

(defun answer-line (row)
  (let ((marker (get-text-property 0 'org-hd-marker row)))
    (with-current-buffer (marker-buffer marker)
      (line-number-at-pos marker t))))

(defun answer-note (row)
  "ROW's label, such as Sched.3x, without Emacs' padding."
  (let ((extra (string-trim (or (get-text-property 0 'extra row) "") nil "[: ]+")))
    (replace-regexp-in-string "\\. +\\([0-9]+x\\)" ".\\1" (replace-regexp-in-string " +" " " extra))))

(defun answer-compare-places (one other)
  (let ((key (lambda (row) (format "%09d %s" (answer-line row) (answer-note row)))))
    (cond ((string< (funcall key one) (funcall key other)) -1)
          ((string< (funcall key other) (funcall key one)) 1))))

(defun answer-rows ()
  "The agenda's rows: a line for each day of a calendar, or one for a list."
  (with-current-buffer org-agenda-buffer-name
    (goto-char (point-min))
    (let (days)
      (while (not (eobp))
        (let* ((row (buffer-substring (point) (line-end-position)))
               (day (get-text-property (point) 'day))
               (label (if day (apply #'format "%3$d-%1$02d-%2$02d:" (calendar-gregorian-from-absolute day))
                        "lines:")))
          (when (get-text-property (point) 'org-hd-marker)
            (push (string-trim (format "%d %s" (answer-line row) (answer-note row)))
                  (alist-get label days nil nil #'equal))))
        (forward-line))
      (mapconcat (lambda (day) (format "%s %s\n" (car day) (string-join (reverse (cdr day)) ", ")))
                 (reverse days) ""))))

(defun answer-view (arguments command)
  (funcall command)
  (format "$ %s\n%s" arguments (answer-rows)))

(defun answer-named-view (name type match &optional skip)
  (let ((org-agenda-custom-commands `(("x" ,name ,type ,match ((org-agenda-skip-function ',skip))))))
    (answer-view (concat "--view " name) (lambda () (org-agenda nil "x")))))

(defun answer-all-views (file)
  (let ((org-agenda-files (list file)))
    (concat
     (format-time-string "%Y-%m-%dT%H:%M\n")
     (answer-view "--day" (lambda () (org-agenda-list nil nil 'day)))
     (answer-view "--week" #'org-agenda-list)
     (answer-view "--month" (lambda () (org-agenda-list nil (format-time-string "%Y-%m-01") 'month)))
     (answer-view "--todo" #'org-todo-list)
     (mapconcat (lambda (match) (answer-view (concat "--match " match) (lambda () (org-tags-view nil match))))
                answer-matches "")
     (mapconcat (lambda (view) (apply #'answer-named-view view)) (answer-views-for file) ""))))

(defun answer-update-cookies ()
  "Update every cookie, then again as if each box and each keyword had just been changed."
  (org-update-statistics-cookies t)
  (org-map-entries (lambda () (save-excursion (end-of-line) (org-update-checkbox-count))))
  (org-map-entries
   (lambda ()
     (when (org-get-todo-state) (org-update-parent-todo-statistics)))))

(defun answer-open-item-p ()
  (and (not (org-entry-is-done-p))
       (or (org-get-todo-state)
           (save-excursion
             (let ((end (org-entry-end-position)) found)
               (while (and (not found) (re-search-forward org-ts-regexp end t))
                 (setq found (org-at-timestamp-p 'agenda)))
               found)))))

(defun answer-finish-items ()
  "Finish every open item, from the last to the first, and leave each note empty."
  (let ((org-provide-todo-statistics nil)
        (buffer (current-buffer)))
    (dolist (place (reverse (org-map-entries (lambda () (and (answer-open-item-p) (point)))
                                             nil nil 'archive 'comment)))
      (when place
        (goto-char place)
        (org-todo 'done)
        (when org-log-setup
          (setq org-log-note-how 'time)
          (org-add-log-note)
          (set-buffer buffer))))))

(defun answer-aligned-headlines ()
  "Markers at the headlines whose tags end where Emacs aligns them."
  (delq nil (org-map-entries
             (lambda ()
               (and (org-get-tags nil t)
                    (= (- (line-end-position) (point)) (- org-tags-column))
                    (copy-marker (1+ (point))))))))

(defun answer-rewritten (file change)
  "FILE's text after CHANGE.  Only tags that were aligned are aligned again."
  (with-temp-buffer
    (insert-file-contents file)
    (org-mode)
    (org-agenda-prepare-buffers (list (current-buffer)))
    (let ((aligned (answer-aligned-headlines))
          (org-auto-align-tags nil))
      (funcall change)
      (dolist (headline aligned)
        (goto-char headline)
        (org-align-tags))
      (buffer-string))))

(defun answer-write (file extension text)
  (let ((coding-system-for-write 'utf-8-unix))
    (write-region text nil (concat (file-name-sans-extension file) extension))))

(while command-line-args-left
  (let ((file (expand-file-name (pop command-line-args-left))))
    (answer-write file ".views" (answer-all-views file))
    (answer-write file ".cookies" (answer-rewritten file #'answer-update-cookies))
    (answer-write file ".finished" (answer-rewritten file #'answer-finish-items))))
