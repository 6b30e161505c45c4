;;; export.el --- Prints Emacs' syntax tree of a file as one line for each node  -*- lexical-binding: t -*-
;; emacs --batch -Q FILE.org -l export.el

(require 'org-element)

(defun judge-print (node)
  "Print the type of NODE and of all below it, and a headline's properties."
  (when (consp node)
    (let ((type (org-element-type node)))
      (princ (if (eq type 'headline)
                 (format "headline %s %s %s %s %s\n"
                         (org-element-property :level node)
                         (or (org-element-property :todo-keyword node) "-")
                         (or (org-element-property :priority node) "-")
                         (mapconcat #'identity (org-element-property :tags node) ":")
                         (org-element-property :raw-value node))
               (format "%s\n" type))))
    (mapc #'judge-print (org-element-contents node))))

(judge-print (org-element-parse-buffer))
