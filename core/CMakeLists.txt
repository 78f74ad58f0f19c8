add_library(baken_core STATIC)
baken_folders(baken_core base net geo message rules alert procedure exercise paging wire mapdata logbook store backend site outbox desk remote)
target_include_directories(baken_core PUBLIC "${PROJECT_SOURCE_DIR}" PRIVATE "${PROJECT_SOURCE_DIR}/sdk")
target_compile_definitions(baken_core PUBLIC BAKEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(baken_core
    PUBLIC Qt6::Core Qt6::Sql Qt6::Network tl::expected GEOS::geos_c
    PRIVATE GDAL::GDAL PkgConfig::Proj PkgConfig::Sodium PkgConfig::Hunspell PkgConfig::XmlSec PkgConfig::Pq
        PkgConfig::Https PkgConfig::Sqlite tomlplusplus::tomlplusplus Osmium)
if(BAKEN_FUZZ)
    target_compile_options(baken_core PRIVATE -fsanitize=fuzzer-no-link)
else()
    target_compile_options(baken_core PRIVATE -O2) # the window gains little from it, and compiles faster without
endif()
target_precompile_headers(baken_core PRIVATE <QtCore> <tl/expected.hpp>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB data CONFIGURE_DEPENDS "${resources}/tables/*" "${resources}/*.json" "${resources}/*.toml" "${resources}/migrations/*")
qt_add_big_resources(practice_map "${resources}/map/practice_map.qrc")
target_sources(baken_core PRIVATE ${practice_map})
qt_add_resources(baken_core data PREFIX / BASE "${resources}" FILES ${data})

set(dutch "${PROJECT_BINARY_DIR}/baken_nl.qm")
add_custom_command(OUTPUT "${dutch}" DEPENDS "${PROJECT_SOURCE_DIR}/translations/baken_nl.ts"
    COMMAND Qt6::lrelease -silent "${PROJECT_SOURCE_DIR}/translations/baken_nl.ts" -qm "${dutch}")
qt_add_resources(baken_core translations PREFIX /translations BASE "${PROJECT_BINARY_DIR}" FILES "${dutch}")
