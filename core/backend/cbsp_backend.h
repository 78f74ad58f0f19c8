// CBSP to a base station controller, for test networks.
#pragma once

#include "core/backend/cbsp_link.h"

namespace baken {

class CbspBackend final : public Backend {
public:
    CbspBackend(const BackendSettings& settings, std::shared_ptr<CbspLink> link);

private:
    Outcome transmit(const Order& order, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;

    QString m_cellTable;
    PeriodCoding m_periodCoding;
    std::shared_ptr<CbspLink> m_link;
};

} // namespace baken
