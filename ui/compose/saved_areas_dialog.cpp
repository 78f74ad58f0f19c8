#include "ui/compose/saved_areas_dialog.h"

#include "core/base/text.h"
#include "core/desk/admin/map.h"
#include "ui/map/furniture.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/form_dialog.h"

#include <QLineEdit>

namespace baken::ui {

namespace {

class SavedAreasDialog final : public FormDialog {
public:
    SavedAreasDialog(Session& session, QWidget* parent, DraftDocument& document)
        : FormDialog(parent, "savedAreasDialog", Tr::tr("Saved areas"), Tr::tr("Add to the area")),
          m_session(session),
          m_search(addField("savedSearch", Tr::tr("Search"), new QLineEdit)),
          m_list(named(new CardList, "savedList", Tr::tr("Saved areas"))),
          m_remove(makeButton("removeSaved", Tr::tr("Remove from the list…")))
    {
        m_list->setMinimumHeight(260);
        addWide(m_list);
        addWide(makeFrame({}, row({m_remove, Stretch{}})));
        connect(m_search, &QLineEdit::textChanged, this, &SavedAreasDialog::list);
        connect(m_remove, &QPushButton::clicked, this, &SavedAreasDialog::remove);
        connect(m_list, &QListWidget::itemActivated, actionButton(), &QPushButton::click);
        ask([this, &document] {
            Area area{document.area().shapes};
            for (const SavedArea& saved : m_areas)
                if (saved.name == m_list->currentId())
                    std::ranges::copy(saved.area.shapes, std::back_inserter(area.shapes));
            document.replaceArea(area);
            accept();
        });
        list();
        load();
    }

private:
    void load()
    {
        m_session.act(this, ListSavedAreas{m_session.meldkamer().id}, [this](const std::vector<SavedArea>& areas) {
            m_areas = areas;
            list();
        });
    }

    void list()
    {
        std::vector<Card> cards;
        for (const SavedArea& saved : m_areas) {
            if (!matchesWords(saved.name, m_search->text()))
                continue;
            const Box box = boxOf(saved.area);
            const Feature* place = m_session.site()->atlas->nearestVillages(box.centre(), 1).at(0);
            cards.push_back({saved.name, saved.name,
                             place->name + " · " + formatLength({box.east - box.west}) + " × " +
                                 formatLength({box.north - box.south})});
        }
        actionButton()->setEnabled(!cards.empty());
        m_remove->setEnabled(!cards.empty());
        if (cards.empty())
            cards.push_back({{},
                             m_areas.empty() ? Tr::tr("None yet. Draw an area and choose More, Save this area.")
                                             : Tr::tr("Nothing found.")});
        m_list->setCards(cards);
    }

    void remove()
    {
        confirm(this, Tr::tr("Remove this saved area?"), m_list->currentId(), Tr::tr("Remove"),
                [this, name = m_list->currentId()] { m_session.act(this, RemoveSavedArea{name}, [this] { load(); }); });
    }

    Session& m_session;
    QLineEdit* m_search;
    CardList* m_list;
    QPushButton* m_remove;
    std::vector<SavedArea> m_areas;
};

} // namespace

void askSavedArea(Session& session, QWidget* parent, DraftDocument& document)
{
    new SavedAreasDialog(session, parent, document);
}

void askToSaveArea(Session& session, QWidget* parent, const Area& area)
{
    auto* dialog = new FormDialog(parent, "saveAreaDialog", Tr::tr("Save this area"), Tr::tr("Save"));
    dialog->addText(Tr::tr("Everyone in your control room can then take it in one step."), "muted");
    auto* name = dialog->addField("areaName", Tr::tr("Name"), new QLineEdit);
    dialog->ask([&session, dialog, name, area] {
        session.attempt(dialog, SaveArea{SavedArea{name->text(), area}},
                        closing(dialog, [&session] { emit session.notice(Tone::Good, Tr::tr("The area is saved.")); }));
    });
}

} // namespace baken::ui
