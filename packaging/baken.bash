# shellcheck shell=bash
complete -o dirnames -W '--data --training --live --help --version' baken
