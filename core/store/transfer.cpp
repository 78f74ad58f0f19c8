#include "core/store/transfer.h"

#include "core/base/language.h"

#include <QRegularExpression>

#include <span>

namespace baken {

namespace {

struct StoreTable {
    const char* name;
    /// What a seat may do besides reading.
    const char* seatMay;
};

// Each comes after those that it refers to.
constexpr auto storeTables = std::to_array<StoreTable>({
    {"meta", "INSERT, UPDATE"},
    {"accounts", ""},
    {"mandates", ""},
    {"credentials", "UPDATE (totp_step)"},
    {"failed_attempts", "INSERT, DELETE"},
    {"alerts", "INSERT, UPDATE"},
    {"broadcasts", "INSERT"},
    {"deliveries", "INSERT, UPDATE"},
    {"links", "INSERT, UPDATE"},
    {"addresses", "INSERT, UPDATE"},
    {"log", "INSERT"},
    {"saved_areas", "INSERT, DELETE"},
    {"procedures", "INSERT, UPDATE, DELETE"},
    {"templates", "INSERT"},
    {"attempts", "INSERT, UPDATE"},
    {"pages", "INSERT, UPDATE"},
    {"callouts", "INSERT, UPDATE"},
    {"capcodes", "INSERT, UPDATE, DELETE"},
    {"site_data", "INSERT, DELETE"},
    {"shifts", "INSERT, UPDATE"},
    {"outages", "INSERT, UPDATE"},
    {"phone_decisions", "INSERT, UPDATE"},
    {"seats", ""},
    {"sign_ins", ""},
    {"receipts", ""},
    {"settings_versions", ""},
});

Result<> insertRows(Database& to, const QString& table, std::span<const Row> rows)
{
    QVariantList values;
    for (const Row& row : rows)
        for (int column = 0; column < row.count(); ++column)
            values << row.value(column);
    const QString marks = '(' + QStringList(rows.front().count(), "?").join(", ") + ')';
    return to.execute("INSERT INTO " + table + " VALUES " + QStringList(std::ssize(rows), marks).join(", "), values);
}

} // namespace

Result<qint64> copyStore(Database& from, Database& to, const Progress& progress)
{
    constexpr size_t rowsAtOnce = 50;
    if (TRY(to.value("SELECT COUNT(*) FROM accounts")).toInt() + TRY(to.value("SELECT COUNT(*) FROM log")).toInt() > 0)
        return refused(Tr::tr("%1 is in use already. Nothing was copied.").arg(to.name()));
    TRY(to.execute("DELETE FROM links"));
    TRY(to.execute("DELETE FROM addresses"));
    qint64 copied = 0;
    for (const StoreTable& table : storeTables) {
        const QString name = table.name;
        // These three are about one store, not about its content.
        const Rows rows =
            TRY(from.query("SELECT * FROM " + name +
                           (name == "meta" ? " WHERE name NOT IN ('format', 'mode', 'seat-role')" : " ORDER BY 1")));
        for (size_t first = 0; first < rows.size(); first += rowsAtOnce) {
            TRY(progress.report(Tr::tr("Copying: %1").arg(name), static_cast<double>(first) / rows.size()));
            TRY(insertRows(to, name, std::span(rows).subspan(first, std::min(rowsAtOnce, rows.size() - first))));
        }
        copied += std::ssize(rows);
    }
    return copied;
}

Result<> grantSeatRole(Database& store, const QString& role)
{
    static const QRegularExpression plain(R"(\A[a-z_][a-z0-9_]{0,62}\z)");
    if (!role.contains(plain))
        return badInput(Tr::tr("A role's name has small letters, digits and underscores."));
    const Rows about = TRY(store.query("SELECT quote_ident(current_schema()), pg_has_role(oid, current_user, "
                                       "'MEMBER')::int FROM pg_roles WHERE rolname = ?",
                                       {role}));
    if (about.empty() || about[0].value(1).toBool())
        return badInput(Tr::tr("“%1” must be an existing role that has no part in owning the store.").arg(role));

    QStringList statements{"GRANT USAGE ON SCHEMA " + about[0].value(0).toString() + " TO \"" + role + '"'};
    for (const StoreTable& table : storeTables)
        statements << QString("REVOKE ALL ON %1 FROM \"%2\"").arg(table.name, role)
                   << QString("GRANT SELECT%1 ON %2 TO \"%3\"")
                          .arg(*table.seatMay == 0 ? QString() : QString(", ") + table.seatMay, table.name, role);
    // The other names in meta say whether the site is live and who must consent to what.
    statements << "ALTER TABLE meta ENABLE ROW LEVEL SECURITY" << "DROP POLICY IF EXISTS seats ON meta"
               << "DROP POLICY IF EXISTS everyone ON meta"
               << "CREATE POLICY everyone ON meta FOR SELECT USING (true)"
               << "CREATE POLICY seats ON meta USING (name IN ('log-head', 'directory-version'))";
    for (const QString& statement : statements)
        TRY(store.execute(statement));
    return store.setMeta("seat-role", role);
}

} // namespace baken
