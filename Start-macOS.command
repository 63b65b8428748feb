#!/bin/sh
# Double-click this file in the Finder. It finds a Python, lets run.py set the trainer up, and
# opens it in the browser. docs/install.md has the details.

# run.py knows which Pythons the libraries exist for.
IS_SUITABLE="import runpy, sys; sys.exit(runpy.run_path('run.py')['python_obstacle']())"
# Where python.org's installer and Homebrew put theirs.
PATH="$PATH:/usr/local/bin:/opt/homebrew/bin"

# Say why in English and in Italian, and keep the window open until that has been read.
stop() {
    printf '\n%s\n\n%s\n\n%s ' "$1" "$2" "Press Return to close. / Premi Invio per chiudere."
    read -r _
    exit 1
}

find_python() {
    for name in python3 python3.14 python3.13 python3.12 python3.11; do
        program=$(command -v "$name") || continue
        # Apple's own is too old, and running it offers to install the developer tools.
        [ "$program" = /usr/bin/python3 ] && continue
        if "$program" -c "$IS_SUITABLE" </dev/null >/dev/null 2>&1; then
            printf '%s' "$program"
            return 0
        fi
    done
    return 1
}

cd "$(dirname "$0")" && [ -f run.py ] || stop \
    "This file must stay in the trainer's folder, beside run.py." \
    "Questo file deve restare nella cartella del programma, accanto a run.py."

python=$(find_python) || stop \
    "No suitable Python was found. Install Python 3.13 from https://www.python.org/downloads/macos/
and double-click this file again. The trainer needs macOS 13 or later." \
    "Non è stato trovato un Python adatto. Installa Python 3.13 da https://www.python.org/downloads/macos/
e fai di nuovo doppio clic su questo file. Serve macOS 13 o successivo."

echo "Starting. The first time takes a few minutes. Keep this window open."
echo "Avvio in corso. La prima volta richiede qualche minuto. Lascia aperta questa finestra."
"$python" run.py serve "$@" || stop \
    "The trainer stopped with an error. The lines above say why; docs/install.md may help." \
    "Il programma si è fermato per un errore. Le righe sopra dicono perché; vedi docs/install.it.md."
