// bakenctl describe: the manual page and the shell completion, made from the commands themselves.
#include "app/ctl/command.h"

namespace baken::ctl {

namespace {

using VisitCommand = std::function<void(const CLI::App& command, const QString& path)>;

void eachCommand(const CLI::App& command, const QString& path, const VisitCommand& visit)
{
    visit(command, path);
    for (const CLI::App* inner : command.get_subcommands({}))
        eachCommand(*inner, path + ' ' + qt(inner->get_name()), visit);
}

QString roff(const std::string& text)
{
    return "\\&" + qt(text).replace('\\', "\\e").replace('-', "\\-");
}

QStringList optionsAsRoff(const CLI::App& command)
{
    QStringList lines;
    for (const CLI::Option* option : command.get_options()) {
        const std::string name = option->get_name();
        if (command.get_parent() && (name == "--help" || name == "--json"))
            continue;
        const bool takesValue = option->nonpositional() && option->get_items_expected_max() > 0;
        lines << ".TP" << "\\fB" + roff(name) + "\\fR" + (takesValue ? ' ' + roff(option->get_type_name()) : "")
              << roff(option->get_description() + (option->get_required() ? " (required)." : "."));
    }
    return lines;
}

QString manualPage(const CLI::App& program)
{
    QStringList lines{QString(R"(.TH BAKENCTL 1 "" "Baken %1" "User Commands")").arg(BAKEN_VERSION),
                      ".SH NAME\nbakenctl \\- check, encode and send NL\\-Alerts and pages without a window",
                      ".SH SYNOPSIS\n.B bakenctl\n[\\fIOPTIONS\\fR] \\fICOMMAND\\fR [\\fIARGUMENTS\\fR]",
                      ".SH DESCRIPTION\nApplies the same rules and rights as the console.",
                      "Every command takes \\fB\\-\\-json\\fR, and writes errors to standard error.",
                      ".SH OPTIONS"};
    lines << optionsAsRoff(program) << ".SH COMMANDS";
    eachCommand(program, "bakenctl", [&](const CLI::App& command, const QString& path) {
        if (command.get_subcommands({}).empty())
            lines << ".SS " + roff(path.toStdString()) << roff(command.get_description() + '.')
                  << optionsAsRoff(command);
    });
    lines << ".SH EXIT STATUS\n0 when done, 1 when a rule refuses, and 2 for input that cannot be used."
          << ".SH SEE ALSO\n.BR baken (1)\n";
    return lines.join('\n');
}

// The script follows the words so far down the tree of commands, and offers what can come there, or else files.
QString bashCompletion(const CLI::App& program)
{
    QStringList table;
    eachCommand(program, "bakenctl", [&](const CLI::App& command, const QString& path) {
        QStringList words;
        for (const CLI::App* inner : command.get_subcommands({}))
            words << qt(inner->get_name());
        for (const CLI::Option* option : command.get_options())
            if (option->nonpositional())
                words << qt(option->get_name());
        table << QString("        ['%1']='%2'").arg(path, words.join(' '));
    });
    return QString(R"sh(_bakenctl() {
    local -A next=(
%1
    )
    local path=bakenctl word typed=${COMP_WORDS[COMP_CWORD]}
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z ${next[$path $word]-} ]] || path+=" $word"
    done
    COMPREPLY=()
    [[ ${COMP_WORDS[COMP_CWORD-1]} != --data ]] || return 0
    for word in ${next[$path]}; do
        [[ $word != "$typed"* || ($word == -* && $typed != -*) ]] || COMPREPLY+=("$word")
    done
}
complete -o default -F _bakenctl bakenctl
)sh")
        .arg(table.join('\n'));
}

} // namespace

void addDescribe(Shell& shell)
{
    const auto format = std::make_shared<std::string>();
    shell
        .add("describe", "Print the manual page or the completion for Bash",
             [&shell, format]() -> Result<> {
                 Shell::print(
                     (*format == "man" ? manualPage(shell.program()) : bashCompletion(shell.program())).toUtf8());
                 return {};
             })
        .add_option("FORMAT", *format, "man or bash")
        ->check(CLI::IsMember({"man", "bash"}))
        ->required();
}

} // namespace baken::ctl
