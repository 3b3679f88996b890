#include "base/errors.h"

#include <QStringList>

#include <algorithm>

namespace gb {
namespace {

QString joined(const std::vector<Issue>& issues) {
    QStringList lines;
    for (const Issue& issue : issues)
        lines << issue.text();
    return lines.join('\n');
}

} // namespace

InputError::InputError(std::vector<Issue> issues) : Failure(joined(issues)), issues_(std::move(issues)) {}

void refuse(const QString& place, const QString& cause) {
    throw InputError({{place, cause}});
}

void refuseMissing(const QString& place, const QString& cause) {
    throw InputError({{place, cause, Issue::Kind::Missing}});
}

void refuseLine(const QString& file, qsizetype line, const QString& cause) {
    refuse(tr("%1, line %2").arg(file, QString::number(line)), cause);
}

void IssueList::add(const std::vector<Issue>& issues) {
    for (const Issue& issue : issues)
        if (std::ranges::none_of(issues_, [&](const Issue& known) { return known.place == issue.place; }))
            issues_.push_back(issue);
}

void IssueList::throwIfAny() const {
    if (!issues_.empty())
        throw InputError(issues_);
}

void Warnings::add(const Warning& warning) {
    if (!has(QLatin1String(warning.code.toLatin1()), warning.place))
        warnings_.push_back(warning);
}

void Warnings::add(const Warnings& others) {
    for (const Warning& warning : others.warnings_)
        add(warning);
}

bool Warnings::has(QLatin1String code, const QString& place) const {
    return std::ranges::any_of(warnings_,
                               [&](const Warning& known) { return known.code == code && known.place == place; });
}

} // namespace gb
