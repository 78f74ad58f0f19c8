# What is installed besides the programs, and the Debian package. Translations and the practice map are in the programs.

set(BAKEN_MAINTAINER "Baken maintainers <maintainers@baken.invalid>" CACHE STRING "Who answers for the package")
set(share "${CMAKE_INSTALL_DATADIR}")
set(made "${CMAKE_CURRENT_BINARY_DIR}")

string(TIMESTAMP today "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(changelog.in changelog @ONLY)
add_custom_command(OUTPUT bakenctl.1.gz baken.1.gz bakend.8.gz bakenctl changelog.gz
    COMMAND $<TARGET_FILE:bakenctl> describe bash > bakenctl
    COMMAND $<TARGET_FILE:bakenctl> describe man > bakenctl.1
    COMMAND gzip -9nf bakenctl.1
    COMMAND gzip -9nc "${CMAKE_CURRENT_SOURCE_DIR}/baken.1" > baken.1.gz
    COMMAND gzip -9nc "${CMAKE_CURRENT_SOURCE_DIR}/bakend.8" > bakend.8.gz
    COMMAND gzip -9nc changelog > changelog.gz
    DEPENDS $<TARGET_FILE:bakenctl> baken.1 bakend.8 "${made}/changelog" VERBATIM)
add_custom_target(manual_pages ALL DEPENDS "${made}/bakenctl.1.gz")

set(docs "${share}/doc/baken")
install(FILES "${made}/baken.1.gz" "${made}/bakenctl.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${made}/bakend.8.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man8")
install(FILES "${made}/bakenctl" DESTINATION "${share}/bash-completion/completions")
install(FILES baken.bash DESTINATION "${share}/bash-completion/completions" RENAME baken)
install(FILES baken.desktop DESTINATION "${share}/applications")
install(FILES local.baken.console.metainfo.xml DESTINATION "${share}/metainfo")
install(FILES ../resources/icons/baken.svg DESTINATION "${share}/icons/hicolor/scalable/apps")
install(FILES ../sdk/baken/backend_plugin.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/baken")
install(FILES ../README.md ../LICENCE.md "${made}/changelog.gz" DESTINATION "${docs}")
install(FILES ../LICENCE.md DESTINATION "${docs}" RENAME copyright)
install(PROGRAMS ../tools/rehearsal_keys.sh DESTINATION "${share}/baken")
install(DIRECTORY ../docs DESTINATION "${docs}")
install(FILES ../resources/settings.toml DESTINATION "${docs}/resources")
install(FILES ../resources/tables/practice-coast.csv DESTINATION "${docs}/resources/tables")
# A unit needs the program's full path, and the prefix can still change when installing.
foreach(unit baken-dispatch@.service bakend.service)
    install(CODE "set(bin \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}\")
        configure_file(\"${CMAKE_CURRENT_SOURCE_DIR}/${unit}.in\" \"${made}/${unit}\" @ONLY)")
    install(FILES "${made}/${unit}" DESTINATION lib/systemd/system)
endforeach()
install(FILES baken.sysusers DESTINATION lib/sysusers.d RENAME baken.conf)

# dpkg-shlibdeps finds the libraries. These are loaded while running.
set(needs ca-certificates fonts-inter hunspell-nl libqt6sql6-sqlite qt6-qpa-plugins qt6-translations-l10n tzdata)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    list(APPEND needs qt6-svg-plugins qt6-location-plugins qml6-module-qtlocation qml6-module-qtpositioning qml6-module-qtquick
        qml6-module-qtquick-shapes qml6-module-qtqml-workerscript)
endif()
list(JOIN needs ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME baken)
set(CPACK_PACKAGE_CONTACT "${BAKEN_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "alerting console for Dutch emergency control rooms")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Draw an area, write an NL-Alert from the message book, have it approved and
send it, or page units by P2000. It has a training mode and a command line.

Baken is not connected to, or certified for, the real networks.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION comm)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, postgresql")
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
include(CPack)
