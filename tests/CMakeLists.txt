find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)

set(BAKEN_REFERENCE "${PROJECT_SOURCE_DIR}/../shared/reference" CACHE PATH "Other people's data for the reference tests")

add_library(test_runner STATIC runner/runner.cpp)
target_include_directories(test_runner PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(test_runner PUBLIC Catch2::Catch2)
target_compile_options(test_runner PRIVATE -O0)
target_compile_definitions(test_runner PUBLIC BAKEN_REFERENCE="${BAKEN_REFERENCE}")

# Tests spend their time in the product, and compile much faster without optimisation.
add_library(test_support STATIC)
baken_folders(test_support support simulation)
target_link_libraries(test_support PUBLIC test_runner baken_core rapidcheck Qt6::Test Qt6::Widgets)
# A program can only reuse a library's precompiled header if both have the same kind of position-independent code.
target_compile_options(test_support PRIVATE -O0 PUBLIC -fPIC)
target_compile_definitions(test_support PUBLIC
    BAKEN_SOURCE="${PROJECT_SOURCE_DIR}" BAKEN_PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_precompile_headers(test_support PRIVATE <QtWidgets> <QtTest> <rapidcheck.h> support/catch.h)

# Each folder is one CTest test; its cases carry the folder's name as a tag.
function(baken_tests target)
    add_executable(${target} runner/${target}.cpp)
    baken_folders(${target} ${ARGN})
    target_link_libraries(${target} PRIVATE test_support)
    target_compile_options(${target} PRIVATE -O0)
    target_precompile_headers(${target} REUSE_FROM test_support)
    foreach(folder IN LISTS ARGN)
        add_test(NAME ${folder} COMMAND ${target} "[${folder}]~[reference]~[faults]")
    endforeach()
    add_test(NAME ${target}-reference COMMAND ${target} "[reference]")
    set_tests_properties(${target}-reference PROPERTIES LABELS reference SKIP_RETURN_CODE 77)
endfunction()

baken_tests(core_tests base geo message rules alert procedure debrief paging wire mapdata desk live cli server)
add_dependencies(core_tests bakenctl bakend spool_plugin)
baken_tests(ui_tests ui cluster)
target_link_libraries(ui_tests PRIVATE baken_ui Qt6::DBus)
add_dependencies(ui_tests bakenctl)

# The same tests again, with every store on a server. Those tagged [sqlite] are about the file itself.
add_test(NAME postgresql COMMAND core_tests
    "[desk]~[sqlite]~[reference],[live]~[sqlite]~[faults]~[reference],[procedure]~[reference],[paging]~[flex]~[reference],[attempts]")
set_tests_properties(postgresql PROPERTIES ENVIRONMENT BAKEN_TEST_STORE=postgresql)
# The window's main job again, with every console a seat of a server.
add_test(NAME ui-server COMMAND ui_tests --filenames-as-tags "[#main_job_test][ui],[#procedure_test][ui]")
set_tests_properties(ui-server PROPERTIES ENVIRONMENT BAKEN_TEST_DESK=server)
add_test(NAME debrief-ui COMMAND ui_tests "[debrief]")
set_tests_properties(debrief debrief-ui PROPERTIES LABELS debrief)
set_tests_properties(cluster postgresql server ui-server PROPERTIES LABELS cluster)
set_tests_properties(ui cluster postgresql server PROPERTIES COST 100)

find_package(Qt6 QUIET OPTIONAL_COMPONENTS Location)
if(TARGET Qt6::Location)
    add_test(NAME location COMMAND ui_tests "[location]")
endif()

add_executable(benchmarks runner/ui_tests.cpp)
baken_folders(benchmarks bench)
# Optimised, and with the product first: the linker keeps the first copy of each inline function that it meets.
target_link_libraries(benchmarks PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,baken_core>" baken_ui test_support GDAL::GDAL Osmium)
set_target_properties(benchmarks PROPERTIES LINK_LIBRARY_OVERRIDE_baken_core WHOLE_ARCHIVE)
target_compile_options(benchmarks PRIVATE -O2)
add_executable(console_probe probe/console_probe.cpp)
target_link_libraries(console_probe PRIVATE baken_ui)
add_dependencies(benchmarks bakenctl console_probe spool_plugin)

add_test(NAME faults COMMAND core_tests "[faults]")
add_test(NAME faults-postgresql COMMAND core_tests "[simulation]")
set_tests_properties(faults-postgresql PROPERTIES ENVIRONMENT "BAKEN_TEST_STORE=postgresql;BAKEN_SEEDS=1001,150")
set_tests_properties(faults faults-postgresql PROPERTIES LABELS faults)

if(BAKEN_FUZZ)
    add_executable(fuzz fuzz/parsers.cpp)
    target_link_libraries(fuzz PRIVATE baken_core)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzz OBJECT fuzz/parsers.cpp) # so that it keeps compiling
    target_link_libraries(fuzz PRIVATE baken_core)
endif()

add_test(NAME layers COMMAND "${PROJECT_SOURCE_DIR}/tools/check_layers.py")
add_test(NAME translations COMMAND "${PROJECT_SOURCE_DIR}/tools/translations.py" --check)
