// A made-up town as an OpenStreetMap extract, to be put down anywhere under any name.
#pragma once

#include "tests/support/fixtures.h"

namespace baken::test {

constexpr LonLat brielle{4.1625, 51.9017};

/// In metres east and north of `centre`:
/// - Kerkstraat runs from (-400, 0) to (400, 0). Number n stands at (10n - 300, 15), for n up to 40, with postcode 3197
/// KK
///   up to 20 and 3197 KL after. 12A is at (-180, 30).
/// - Burgemeester van Sleenstraat crosses it at (100, 0), and Coolsingel runs north from (400, 0).
/// - The A15 runs along y = -600, and the lake Het Wiel, with an island, lies round (-600, 400).
/// - School De Regenboog is at (200, 100), a hospital at (-200, 300), a care home at (-100, 100), a station at
///   (0, -300), a campsite at (900, 900), and the Efteling is an L whose box has its middle outside it, at (1300, 300).
QByteArray townAsOsm(LonLat centre = brielle, const QString& town = "Brielle");

/// The office's site, with these files imported.
SitePtr withMapFiles(Office& office, const QStringList& paths);

} // namespace baken::test
