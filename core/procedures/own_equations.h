#pragma once

// The procedure of a job that brings its own equations. It is made anew from each such job.

#include "equations/syntax.h"
#include "job/job.h"

namespace gb {

/// It never refuses: a job is edited through many states in which it is wrong, and its forms need a procedure
/// meanwhile. What is wrong is kept in Procedure::own, for the job reader.
Procedure ownEquationsProcedure(const QJsonObject& job);

/// The parts of a job that its procedure follows from.
QJsonArray descriptionIn(const QJsonObject& job);

QStringList equationLinesOf(const QJsonObject& job);
/// A result whose equation was only renamed keeps its unit and description. `earlierNames` are the equations' when they
/// last had no error.
QJsonObject withEquations(QJsonObject job, const QStringList& lines, const QStringList& earlierNames);

/// Warns of the slips that only a typed equation allows. `needed` is for each equation.
void checkOwnEquations(const Job& job, const std::vector<bool>& needed, Warnings& warnings);

/// The part of that which concerns the results' units.
void checkOwnResults(const Job& job, Warnings& warnings);

} // namespace gb
