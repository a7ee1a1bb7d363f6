# shellcheck shell=bash
# Completion for bash: source this file. In zsh, first run: autoload -U +X bashcompinit && bashcompinit
# Commands and options are read from the help, so they are always those of the installed version.
_oddpress() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} choices=
  if [ "$COMP_CWORD" = 1 ]; then
    choices=$("$program" --help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p')
  else
    case ${COMP_WORDS[1]}/${COMP_WORDS[COMP_CWORD - 1]}/$word in
      schema/--to/* | schema/-t/*) choices='rng rnc xsd sch odd html' ;;
      */--to/* | */-t/*) choices='web print plain epub markdown docx latex' ;;
      */--paper/*) choices='A4 A5 B5 letter' ;;
      */--dialect/*) choices='tei publisher' ;;
      */--split/*) choices='division page' ;;
      */--downloads/*) choices='xml pdf epub xml,pdf,epub' ;;
      *)
        [[ $word == -* ]] && choices=$("$program" "${COMP_WORDS[1]}" --help | sed -n 's/^  .... *\(--[a-z0-9-]*\).*/\1/p')
        ;;
    esac
  fi
  # shellcheck disable=SC2207 # no choice has a space in it
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _oddpress oddpress
