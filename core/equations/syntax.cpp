// A recursive-descent parser for this grammar:
//
//     equation = name "=" sum
//     sum      = product { ("+" | "-") product }
//     product  = signed { ("*" | "/") signed }
//     signed   = ("+" | "-") signed | power
//     power    = atom [ "^" signed ]
//     atom     = number | name | function "(" sum [ "," sum ] ")" | "(" sum ")"
//
// So −a^2 is −(a²) and 2^3^2 is 2⁹, as in mathematics. Spreadsheets read both the other way.

#include "equations/syntax.h"

#include "base/limits.h"

#include <QMap>
#include <QRegularExpression>

#include <cmath>

namespace gb::equations {
namespace {

using Kind = Node::Kind;

/// In the order of Function.
const QStringList& functionNames() {
    static const QStringList names = QString("sqrt exp ln log10 sin cos tan atan2 abs abs2 arg re im conj").split(' ');
    return names;
}

const QMap<QString, Kind>& constants() {
    static const QMap<QString, Kind> kinds{
        {"pi", Kind::Pi}, {"π", Kind::Pi}, {"j", Kind::ImaginaryUnit}, {"f", Kind::Frequency}};
    return kinds;
}

/// Text that is pasted from a paper has its own signs.
QChar plainSign(QChar sign) {
    if (QStringView(u"−–").contains(sign))
        return '-';
    if (QStringView(u"×·⋅∙").contains(sign))
        return '*';
    return sign == u'÷' ? '/' : sign;
}

bool isDigit(QChar character) {
    return character >= '0' && character <= '9';
}

bool continuesAName(QChar character) {
    return character.isLetter() || isDigit(character) || character == '_';
}

bool isReserved(const QString& name) {
    // A job keeps these beside the inputs, for its files.
    static const QStringList bookkeeping{"attachments", "certificate", "file", "files", "from_profile", "import"};
    return functionNames().contains(name) || constants().contains(name) || bookkeeping.contains(name);
}

class Parser {
public:
    Parser(System& system, const QString& text, int line) : system_(system), text_(text), line_(line) {}

    void readEquation() {
        const Span named = nextWord();
        const QString name = textOf(named);
        at_ += named.length;
        if (name.isEmpty() || !take('='))
            fail(named, tr("start with the name of the result and =, as in P = V^2 / R"), Issue::Kind::Missing);
        if (isReserved(name))
            fail(named, tr("\"%1\" has a meaning of its own, so give the result another name").arg(name));
        if (system_.indexOf(name) >= 0)
            fail(named, tr("%1 has an equation already; give this one another name").arg(name));
        const auto first = static_cast<int>(system_.nodes.size());
        const int root = readSum();
        if (!next().isNull())
            failAfterAValue();
        if (system_.inputs.contains(name))
            fail(named, tr("%1 is used before this equation gives it a value; put the equations in the order in which "
                           "they are worked out, and give each result a new name")
                            .arg(name));
        system_.equations.push_back({name, line_, first, root});
    }

private:
    /// Null at the end.
    QChar next() {
        while (at_ < text_.size() && text_[at_].isSpace())
            ++at_;
        return at_ < text_.size() ? (text_[at_].isNull() ? QChar('?') : plainSign(text_[at_])) : QChar();
    }

    bool take(QChar sign) {
        const bool isThere = next() == sign;
        at_ += int{isThere};
        return isThere;
    }

    Span nextWord() {
        int end = next().isLetter() ? at_ + 1 : at_;
        while (end > at_ && end < text_.size() && continuesAName(text_[end]))
            ++end;
        return {line_, at_, end - at_};
    }

    [[nodiscard]] QString textOf(Span span) const { return text_.mid(span.start, span.length); }
    [[nodiscard]] Span from(int start) const { return {line_, start, at_ - start}; }

    [[noreturn]] static void fail(Span span, const QString& cause, Issue::Kind kind = Issue::Kind::Wrong) {
        throw SyntaxError{span, cause, kind};
    }

    /// An equation that only ends too soon is still being typed, and is not yet wrong.
    [[noreturn]] void failHere(const QString& cause) {
        const bool isAtTheEnd = next().isNull();
        fail({line_, at_, std::max(1, nextWord().length)}, cause,
             isAtTheEnd ? Issue::Kind::Missing : Issue::Kind::Wrong);
    }

    [[noreturn]] void failAfterAValue() {
        if (next() == ')')
            failHere(tr("this bracket closes none that was opened"));
        if (next() == ',')
            failHere(tr("a comma can't stand here; write decimals with a point, as in 0.5"));
        if (next() == '=')
            failHere(tr("a line holds one equation, so start a new line for the next"));
        if (next() == '%')
            failHere(tr("write a percentage as a plain number, such as 0.02 for 2 %"));
        failHere(tr("one of + - * / ^ is expected here; a product needs its *, and units belong to the inputs"));
    }

    int add(Node node) {
        system_.nodes.push_back(std::move(node));
        return static_cast<int>(system_.nodes.size()) - 1;
    }

    int readSum() {
        const int start = nextWord().start;
        int sum = readProduct();
        while (next() == '+' || next() == '-') {
            const Kind kind = take('-') || !take('+') ? Kind::Subtract : Kind::Add;
            const int term = readProduct();
            sum = add({kind, from(start), sum, term});
        }
        return sum;
    }

    int readProduct() {
        const int start = nextWord().start;
        int product = readSigned();
        while (next() == '*' || next() == '/') {
            const Kind kind = take('/') || !take('*') ? Kind::Divide : Kind::Multiply;
            const int factor = readSigned();
            product = add({kind, from(start), product, factor});
        }
        return product;
    }

    /// Every way down into a deeper level passes through here.
    int readSigned() {
        if (depth_++ > limits::equationDepth)
            failHere(tr("it is nested deeper than the limit of %1 levels").arg(limits::equationDepth));
        const int start = nextWord().start;
        int node = 0;
        if (take('-')) {
            const int operand = readSigned();
            node = add({Kind::Negate, from(start), operand});
        } else {
            node = take('+') ? readSigned() : readPower();
        }
        --depth_;
        return node;
    }

    int readPower() {
        const int start = nextWord().start;
        const int base = readAtom();
        int exponent = 0;
        if (const qsizetype raised = QStringView(u"²³").indexOf(next()); raised >= 0) {
            ++at_;
            exponent = add(
                {Kind::Number, from(at_ - 1), -1, -1, QString::number(raised + 2), static_cast<double>(raised + 2)});
        } else if (QStringView(text_).mid(at_).startsWith(u"**") || next() == '^') {
            at_ += next() == '^' ? 1 : 2;
            exponent = readSigned();
        } else {
            return base;
        }
        return add({Kind::Power, from(start), base, exponent});
    }

    int readAtom() {
        if (isDigit(next()) || next() == '.')
            return readNumber();
        if (next().isLetter())
            return readName();
        if (next() == '|')
            failHere(tr("write abs(x) for |x|, and abs2(x) for |x|²"));
        if (!take('('))
            failHere(tr("a name, a number or ( is expected here"));
        const int inside = readSum();
        close();
        return inside;
    }

    void close() {
        if (take(')'))
            return;
        if (next().isNull())
            failHere(tr("a closing ) is expected here"));
        failAfterAValue();
    }

    int readNumber() {
        static const QRegularExpression form(R"(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?)");
        const QString typed =
            form.match(text_, at_, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption)
                .captured();
        bool isANumber = false;
        const double number = typed.toDouble(&isANumber);
        if (!isANumber || !std::isfinite(number))
            fail({line_, at_, std::max(1, static_cast<int>(typed.size()))}, tr("this number can't be read"));
        const int start = std::exchange(at_, at_ + static_cast<int>(typed.size()));
        return add({Kind::Number, from(start), -1, -1, typed, number});
    }

    int readName() {
        const Span span = nextWord();
        const QString name = textOf(span);
        at_ += span.length;
        if (functionNames().contains(name) || next() == '(')
            return readCall(name, span);
        if (constants().contains(name))
            return add({constants()[name], span, -1, -1, name});
        if (isReserved(name))
            fail(span, tr("\"%1\" has a meaning of its own, so give the input another name").arg(name));
        if (const int defined = system_.indexOf(name); defined >= 0)
            return add({Kind::Defined, span, defined, -1, name});
        if (!system_.inputs.contains(name)) {
            if (system_.inputs.size() >= limits::equationInputs)
                fail(span, tr("there are more inputs than the limit of %1").arg(limits::equationInputs));
            system_.inputs << name;
        }
        return add({Kind::Input, span, -1, -1, name});
    }

    int readCall(const QString& name, Span named) {
        if (name.toLower() == "log")
            fail(named, tr("write log10 or ln, to say which logarithm is meant"));
        if (!functionNames().contains(name))
            fail(named, tr("%1 is no function; for a product write %1 * (…). The functions are: %2")
                            .arg(name, functionNames().join(", ")));
        if (!take('('))
            failHere(tr("%1 is a function, so ( is expected after it").arg(name));
        const auto function = static_cast<Function>(functionNames().indexOf(name));
        const int first = readSum();
        if (function == Function::Atan2 && !take(',') && !take(';'))
            failHere(tr("a comma is expected here, as in atan2(y, x)"));
        const int second = function == Function::Atan2 ? readSum() : -1;
        close();
        return add({Kind::Call, from(named.start), first, second, name, 0, function});
    }

    System& system_;
    const QString& text_;
    int line_;
    int at_ = 0;
    int depth_ = 0;
};

} // namespace

std::optional<double> exponentOf(Function function) {
    using enum Function;
    if (function == Sqrt || function == Abs2)
        return function == Sqrt ? 0.5 : 2;
    return function == Abs || function == Re || function == Im || function == Conj ? std::optional(1.0) : std::nullopt;
}

QString nameOf(Function function) {
    return functionNames()[static_cast<int>(function)];
}

int System::indexOf(const QString& name) const {
    const auto found = std::ranges::find(equations, name, &Equation::name);
    return found == equations.end() ? -1 : static_cast<int>(found - equations.begin());
}

QStringList System::names() const {
    QStringList all;
    for (const Equation& equation : equations)
        all << equation.name;
    return all;
}

System parse(const QStringList& lines) {
    System system;
    try {
        qsizetype characters = 0;
        for (int line = 0; line < lines.size(); ++line)
            if (characters += std::max<qsizetype>(1, lines[line].size()); characters > limits::equationCharacters)
                throw SyntaxError{{line, 0, 1}, tr("the equations are longer than the limit of 10,000 characters")};
        for (int line = 0; line < lines.size(); ++line)
            if (!lines[line].trimmed().isEmpty())
                Parser(system, lines[line], line).readEquation();
        if (system.equations.empty())
            throw SyntaxError{{}, tr("an equation is needed, such as P = V^2 / R"), Issue::Kind::Missing};
    } catch (const SyntaxError& error) {
        system.error = error;
    }
    return system;
}

bool canName(const QString& text) {
    return !text.isEmpty() && text.front().isLetter() && std::ranges::all_of(text, continuesAName) && !isReserved(text);
}

Issue issueAt(Span span, const QString& cause, Issue::Kind kind) {
    return {QString("equations[%1]").arg(span.equation),
            span.length > 0 ? tr("at character %1, %2").arg(QString::number(span.start + 1), cause) : cause, kind};
}

} // namespace gb::equations
