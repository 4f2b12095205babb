#include "app/commands/command.h"
#include "app/system/terminal.h"

#include <QHashFunctions>

int main(int argc, char** argv) {
    thermocline::prepareStreams();
    // QCustomPlot lists a plot's axes in the order of a hash table. A random seed would reorder an SVG from run to run.
    QHashSeed::setDeterministicGlobalSeed();
    return thermocline::runCommandLine(argc, argv);
}
