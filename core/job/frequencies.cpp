#include "job/job.h"

#include "base/limits.h"

#include <cmath>

namespace gb {

std::vector<double> readFrequencies(const Typed& input) {
    const auto checkCount = [&](double count) {
        if (count > limits::frequencies)
            input.refuse(tr("that makes %1 frequencies, and the limit is 200,000").arg(count, 0, 'g', 12));
        return static_cast<int>(count);
    };
    std::vector<double> frequencies;
    if (input.value.isArray()) {
        const int count = checkCount(static_cast<double>(input.value.toArray().size()));
        if (count == 0)
            refuseMissing(input.path, tr("the list is empty"));
        for (int index = 0; index < count; ++index)
            frequencies.push_back(input[index].number(Dimension::Frequency));
        return frequencies;
    }
    if (!input.value.isObject())
        return {input.number(Dimension::Frequency)};

    input.allowKeys({"from", "to", "step", "points"});
    const double from = input["from"].number(Dimension::Frequency);
    const double to = input["to"].number(Dimension::Frequency);
    if (to < from)
        input["to"].refuse(tr("the range must end above where it starts"));
    if (input.has("step") && input.has("points"))
        input.refuse(tr("give either step or points, but not both"));
    int count = 0;
    double step = 0;
    if (input.has("points")) {
        count = checkCount(input["points"].number(Dimension::Count));
        if ((count == 1) != (from == to))
            input["points"].refuse(tr("a range needs two points or more, and a single frequency one"));
        step = (to - from) / std::max(1, count - 1);
    } else {
        step = input["step"].number(Dimension::Frequency);
        if (step <= 0)
            input["step"].refuse(tr("the step must be above 0"));
        count = checkCount(std::floor((to - from) / step + 1e-9) + 1);
    }
    for (int index = 0; index < count; ++index)
        frequencies.push_back(tidyFrequency(from + index * step));
    return frequencies;
}

} // namespace gb
