#pragma once

// Typed equations as a tree. An equation is data: it holds numbers, names and the operations listed here, and nothing
// in it can run or read anything.

#include "base/errors.h"

#include <QStringList>

#include <optional>

namespace gb::equations {

enum class Function : std::uint8_t { Sqrt, Exp, Ln, Log10, Sin, Cos, Tan, Atan2, Abs, Abs2, Arg, Re, Im, Conj };
/// As it is typed.
QString nameOf(Function function);
/// The power of its argument's size that a function goes with: ½ for sqrt, 1 for abs. None for sin, ln and the like.
std::optional<double> exponentOf(Function function);

/// A stretch of one equation's text.
struct Span {
    int equation = 0;
    int start = 0;
    int length = 0;
};

struct Node {
    enum class Kind : std::uint8_t {
        Number,
        Pi,
        ImaginaryUnit,
        Frequency,
        Input,
        Defined, ///< The name of an earlier equation, whose index `a` is.
        Negate,
        Add,
        Subtract,
        Multiply,
        Divide,
        Power,
        Call,
    };

    Kind kind;
    Span span;
    int a = -1; ///< The operands' nodes, which always come before this one.
    int b = -1;
    QString text{}; ///< A name or a number, as it was typed.
    double number = 0;
    Function function = Function::Sqrt;
};

struct Equation {
    QString name;
    int line = 0;  ///< Its place in the list, where blank lines count too.
    int first = 0; ///< Its nodes run from here to its root.
    int root = 0;
};

struct SyntaxError {
    Span span;
    QString cause;
    Issue::Kind kind = Issue::Kind::Wrong;
};

/// All of a job's equations. After an error it holds what came before that.
struct System {
    std::vector<Node> nodes;
    std::vector<Equation> equations;
    QStringList inputs; ///< In the order of their first use.
    std::optional<SyntaxError> error;

    /// The index of the equation that defines it, or −1.
    [[nodiscard]] int indexOf(const QString& name) const;
    /// Of the equations.
    [[nodiscard]] QStringList names() const;
};

/// Blank lines are passed over.
System parse(const QStringList& lines);

/// Whether the text has the form of a name, and no meaning of its own.
bool canName(const QString& text);

/// "equations[1]", with the character in its cause.
Issue issueAt(Span span, const QString& cause, Issue::Kind kind = Issue::Kind::Wrong);

} // namespace gb::equations
