// bakenctl, the command line.
#include "app/ctl/command.h"

#include <QCoreApplication>

#include <iostream>

int main(int argc, char** argv)
try {
    using namespace baken::ctl;
    // Qt would take options of its own, and complain of a locale that is not UTF-8.
    qputenv("LC_ALL", "C.UTF-8");
    int none = 1;
    const QCoreApplication application(none, argv);
    CLI::App program("Checks, encodes and sends NL-Alerts and pages without a window.", "bakenctl");
    Shell shell(program);
    for (const auto add :
         {addCheck, addEncode,   addFit,   addMap,   addSearch,  addAlerts,    addDecisions,  addDispatch, addReceive,
          addUsers, addMandates, addSeats, addSetup, addAudit,   addTestDates, addProcedures, addBook,     addCapcodes,
          addPages, addCoast,    addFire,  addStore, addOutages, addExercises, addDescribe})
        add(shell);
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? 0 : 2;
    }
    return shell.run();
} catch (const std::exception& error) {
    std::cerr << "bakenctl: " << error.what() << '\n';
    return 2;
}
