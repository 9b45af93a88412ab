# Keeps the mail in the folder $1, and fails if there is no such folder.
file=$(mktemp "$1/XXXXXX") && cat >"$file"
