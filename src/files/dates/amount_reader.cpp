#include "files/dates/amount_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "base/errors/error.hpp"
#include "base/text/amount_words.hpp"
#include "base/text/exact.hpp"
#include "base/text/text.hpp"
#include "model/network/gap.hpp"

namespace qcn {
namespace {

struct TimeUnit {
  std::string_view names;
  std::int64_t milliseconds;
  std::int64_t months = 0;
};

// The longest first, as the parts of one amount must be.
constexpr std::array<TimeUnit, 12> time_units{{{"millennium millennia", 0, 12'000},
                                               {"century centuries", 0, 1200},
                                               {"decade decades", 0, 120},
                                               {"year years yr yrs y", 0, 12},
                                               {"month months mo mos", 0, 1},
                                               {"fortnight fortnights", 1'209'600'000},
                                               {"week weeks wk wks w", 604'800'000},
                                               {"day days d", 86'400'000},
                                               {"hour hours hr hrs h", 3'600'000},
                                               {"minute minutes min mins", 60'000},
                                               {"second seconds sec secs s", 1000},
                                               {"millisecond milliseconds ms", 1}}};

const TimeUnit* unit_named(std::string_view word) {
  if (word.empty() || !is_letter(word.front())) return nullptr;
  const auto* found =
      std::ranges::find_if(time_units, [&](const TimeUnit& unit) { return is_among(word, unit.names); });
  return found == time_units.end() ? nullptr : found;
}

// Gives 0 for any other word.
std::int64_t value_of_number_word(std::string_view word) {
  static const std::vector<std::string_view> words = split_words(
      "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
      "seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety");
  const std::int64_t place = std::ranges::find(words, word) - words.begin() + 1;
  return place <= 20 ? place : place <= std::ssize(words) ? 10 * (place - 18) : 0;
}

Exact multiplied(Exact value, std::int64_t factor) {
  if (factor > 0 && value > exact_one * exact_one / factor)
    throw Error(fmt::format("this amount is past the limit of {}", amount_limit));
  return value * factor;
}

std::optional<Exact> figure_in(std::string_view text) {
  const std::size_t point = std::min(text.find('.'), text.size());
  if (text.ends_with('.') || std::ranges::count(text, '.') > 1) return std::nullopt;
  if (point < text.size()) text = text.substr(0, std::max(text.find_last_not_of('0'), point + 1) + 1);
  if (text.size() > point + 10) throw Error("this amount is finer than the limit of 9 decimal places");
  const std::optional<Exact> value = point == 0 ? parse_exact("0" + std::string(text)) : parse_exact(text);
  return multiplied(value.value_or(2 * exact_one * exact_one), 1);
}

void add_to(Amount& amount, Exact count, const TimeUnit& unit) {
  amount = {decimal(multiplied(exact(amount.count) + multiplied(count / 1000, unit.milliseconds), 1)),
            decimal(multiplied(exact(amount.months) + multiplied(count, unit.months), 1)), true};
}

struct IsoDuration {
  Amount amount;
  const TimeUnit* last_unit = nullptr;
};

// The text is in lower case.
std::optional<IsoDuration> iso_duration(std::string_view text) {
  if (!text.starts_with('p') || text.ends_with('t')) return std::nullopt;
  IsoDuration read;
  bool is_time = false;
  for (text.remove_prefix(1); !text.empty();) {
    if (text.front() == 't' && !std::exchange(is_time, true)) text.remove_prefix(1);
    const std::size_t length = text.find_first_not_of("0123456789.");
    if (length == 0 || length == std::string_view::npos ||
        std::string_view(is_time ? "hms" : "ymwd").find(text[length]) == std::string_view::npos)
      return std::nullopt;
    const TimeUnit* unit = unit_named(text[length] != 'm' ? text.substr(length, 1)
                                      : is_time           ? "minute"
                                                          : "month");
    const std::optional<Exact> count = figure_in(text.substr(0, length));
    if (!count || (read.last_unit != nullptr && unit <= read.last_unit)) return std::nullopt;
    add_to(read.amount, *count, *(read.last_unit = unit));
    text.remove_prefix(length + 1);
  }
  return read.last_unit != nullptr ? std::optional(read) : std::nullopt;
}

bool starts_iso_duration(std::string_view text) {
  return text.size() > 2 && text[0] == 'p' && is_digit(text[text[1] == 't' ? 2 : 1]);
}

// Figures, words and single marks.
std::vector<std::string_view> pieces_of(std::string_view text) {
  std::vector<std::string_view> pieces;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(pieces.back().size()))) {
    std::size_t length =
        std::max(text.find_first_not_of("0123456789."), text.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    if (starts_iso_duration(text)) length = text.find_first_of(" -");
    pieces.push_back(text.substr(0, std::max<std::size_t>(length, 1)));
  }
  return pieces;
}

// In much of the world, "1.500 years" is fifteen hundred of them.
bool could_be_thousands(std::string_view figure, std::string_view unit) {
  const std::size_t point = figure.find('.');
  return point >= 1 && point <= 3 && figure.size() == point + 4 && figure.front() != '0' &&
         figure.ends_with("00") && is_among(unit, "year years yr yrs");
}

class AmountParser {
 public:
  AmountParser(std::string_view text, const TimeUnit* usual_unit)
      : pieces_(pieces_of(text)), usual_unit_(usual_unit) {}

  std::optional<AmountRange> parse() {
    std::optional<AmountRange> range = bounds();
    if (!range && at_ == 0) range = plain_range();
    return at_ == pieces_.size() ? range : std::nullopt;
  }

 private:
  // A quantity with no unit gets one later, as the 35 of "35 to 38 years" does.
  struct Quantity {
    Amount amount;
    const TimeUnit* first_unit = nullptr;
    bool is_negative = false;
  };

  [[nodiscard]] std::string_view peek(std::size_t ahead = 0) const {
    return at_ + ahead < pieces_.size() ? pieces_[at_ + ahead] : "";
  }

  bool take(std::initializer_list<std::string_view> words) {
    std::size_t ahead = 0;
    if (!std::ranges::all_of(words, [&](std::string_view word) { return peek(ahead++) == word; }))
      return false;
    at_ += ahead;
    return true;
  }

  std::optional<Exact> number_in_words() {
    if (take({"half", "a"}) || take({"half", "an"})) return exact_one / 2;
    if (is_among(peek(), "a an") &&
        (unit_named(peek(1)) != nullptr || is_among(peek(1), "hundred thousand million billion")))
      return ++at_, exact_one;
    std::int64_t value = value_of_number_word(peek());
    if (value == 0) return std::nullopt;
    ++at_;
    const std::size_t hyphen = peek() == "-" ? 1 : 0;
    if (const std::int64_t ones = value_of_number_word(peek(hyphen)); value >= 20 && ones > 0 && ones < 10) {
      value += ones;
      at_ += hyphen + 1;
    }
    return value * exact_one;
  }

  std::optional<Exact> number() {
    const bool is_figure = !peek().empty() && (is_digit(peek().front()) || peek().front() == '.');
    std::optional<Exact> value = is_figure ? figure_in(pieces_[at_++]) : number_in_words();
    if (!value || (is_figure && could_be_thousands(pieces_[at_ - 1], peek()))) return std::nullopt;
    for (const auto& [word, factor] : {std::pair("hundred", 100),
                                       {"thousand", 1000},
                                       {"million", 1'000'000},
                                       {"billion", 1'000'000'000}}) {
      if (!take({word})) continue;
      value = multiplied(*value, factor);
      has_multiplier_ = true;
    }
    return take({"and", "a", "half"}) ? *value + exact_one / 2 : value;
  }

  // Takes such parts as the "30 minutes" of "1 hour and 30 minutes".
  void take_smaller_parts(Amount& amount, const TimeUnit* last, bool joins_by_and) {
    if (take({"and", "a", "half"})) return add_to(amount, exact_one / 2, *last);
    for (;;) {
      const std::size_t start = at_;
      take({","});
      if (joins_by_and) take({"and"});
      const std::optional<Exact> count = number();
      const TimeUnit* unit = count ? unit_named(peek()) : nullptr;
      if (unit == nullptr || unit <= last) return void(at_ = start);
      ++at_;
      add_to(amount, *count, *(last = unit));
    }
  }

  std::optional<Quantity> quantity(bool joins_by_and = true) {
    Quantity read{.is_negative = take({"-"})};
    if (const std::optional<IsoDuration> iso = iso_duration(peek())) {
      ++at_;
      read.amount = iso->amount;
      return read;
    }
    const std::optional<Exact> count = number();
    if (!count) return std::nullopt;
    if (peek() == "-" && unit_named(peek(1)) != nullptr) ++at_;
    read.first_unit = unit_named(peek());
    if (read.first_unit == nullptr) {
      read.amount.count = decimal(*count);
      return read;
    }
    ++at_;
    add_to(read.amount, *count, *read.first_unit);
    take_smaller_parts(read.amount, read.first_unit, joins_by_and);
    return read;
  }

  [[nodiscard]] AmountBound bound_of(Quantity read, bool is_strict = false,
                                     const TimeUnit* unit = nullptr) const {
    if (unit == nullptr) unit = usual_unit_;
    if (!read.amount.has_unit && unit != nullptr)
      add_to(read.amount, exact(std::exchange(read.amount.count, {})), *unit);
    return {read.is_negative ? negated(read.amount) : read.amount, is_strict};
  }

  std::optional<AmountRange> plain_range() {
    const bool is_between = take({"between"});
    const bool needs_second = is_between || take({"from"});
    const bool is_exact = !needs_second && take({"exactly"});
    const std::optional<Quantity> first = quantity(!is_between);
    if (!first) return std::nullopt;
    if (!needs_second && !is_exact && (take({"or", "more"}) || take({"or", "longer"})))
      return AmountRange{bound_of(*first)};
    if (!needs_second && !is_exact && take({"or", "less"}))
      return AmountRange{AmountBound(), bound_of(*first)};
    if (is_exact || !(is_between ? take({"and"}) : take({"to"}) || take({"-"})))
      return needs_second ? std::nullopt : std::optional(AmountRange{bound_of(*first), bound_of(*first)});
    const bool had_multiplier = std::exchange(has_multiplier_, false);
    const std::optional<Quantity> second = quantity();
    // In "2 to 3 million years", the 2 could be years or millions of them.
    if (!second || (has_multiplier_ && !had_multiplier && !first->amount.has_unit)) return std::nullopt;
    return AmountRange{bound_of(*first, false, second->first_unit), bound_of(*second)};
  }

  // "at least 2 days", "less than 5", or one of each with "and" between them.
  std::optional<AmountRange> bounds() {
    AmountRange range;
    do {
      const bool is_weak_least =
          take({"at", "least"}) || take({"no", "less", "than"}) || take({"not", "less", "than"});
      const bool is_least =
          is_weak_least || take({"more", "than"}) || take({"longer", "than"}) || take({"over"});
      const bool is_weak_most =
          !is_least &&
          (take({"at", "most"}) || take({"no", "more", "than"}) || take({"not", "more", "than"}) ||
           take({"no", "longer", "than"}) || take({"up", "to"}) || take({"within"}));
      if (!is_least && !is_weak_most && !take({"less", "than"}) && !take({"under"})) return std::nullopt;
      std::optional<AmountBound>& bound = is_least ? range.least : range.most;
      const std::optional<Quantity> read = quantity();
      if (!read || bound) return std::nullopt;
      bound = bound_of(*read, !is_weak_least && !is_weak_most);
    } while (take({"and"}) || take({"but"}));
    if (!range.least) range.least.emplace();
    return range;
  }

  std::vector<std::string_view> pieces_;
  const TimeUnit* usual_unit_;
  std::size_t at_ = 0;
  bool has_multiplier_ = false;
};

}  // namespace

std::optional<AmountRange> parse_amounts(std::string_view text, std::string_view usual_unit) {
  constexpr std::size_t longest = 400;
  if (text.size() > longest) return std::nullopt;
  std::string plain = lower_case(text);
  if (!std::ranges::all_of(plain, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
    plain = replaced(replaced(replaced(plain, "–", "-"), "−", "-"), "‑", "-");
  return AmountParser(plain, unit_named(usual_unit)).parse();
}

std::string about_unread_amounts(std::string_view text) {
  const std::string lower = lower_case(text);
  const std::vector<std::string_view> pieces = pieces_of(lower);
  const auto has = [&](std::string_view words) {
    return std::ranges::any_of(pieces, [&](std::string_view piece) { return is_among(piece, words); });
  };
  std::string_view advice =
      "write it as in '40 minutes', '35 to 38 years', 'at least 2 days', 'at most 1 h' or 'PT2H'";
  if (has("hundred thousand million billion"))
    advice = "write both ends in full, as in '2 million to 3 million years'";
  if (has(",")) advice = "a comma could mark decimals or thousands; write 1.5, or 1500";
  if (std::ranges::adjacent_find(pieces, could_be_thousands) != pieces.end())
    advice = "the point could mark decimals or thousands; write 1.5, or 1500";
  if (has(":")) advice = "it could be hours and minutes, or minutes and seconds; write it as in '1 h 30 min'";
  if (has("m")) advice = "'m' could be minutes or months; write min or months";
  if (has("working business workdays weekdays"))
    advice = "qcn knows no working days; give a range of calendar days";
  if (has("about around roughly approximately approx nearly almost circa ca c some few several ~ ?"))
    advice = "say how far off it may be, as in '35 to 45 minutes'";
  return fmt::format("{} is no amount that qcn reads; {}", in_quotes(text), advice);
}

bool is_time_unit(std::string_view word) { return unit_named(word) != nullptr; }

bool may_start_amounts(std::string_view word) {
  return !word.empty() &&
         (!is_letter(word.front()) || starts_iso_duration(word) ||
          value_of_number_word(word.substr(0, word.find('-'))) > 0 ||
          is_among(word, "a an half between from exactly at no not more longer over less under up within"));
}

std::optional<AmountRange> parse_rough_duration(std::string_view text) {
  const std::optional<IsoDuration> iso = iso_duration(lower_case(text));
  if (!iso) return std::nullopt;
  Amount one;
  add_to(one, exact_one, *iso->last_unit);
  const auto moved = [&](int sign) {
    const auto part = [&](Decimal Amount::*field) {
      return decimal(std::max<Exact>(0, exact(iso->amount.*field) + sign * exact(one.*field)));
    };
    return AmountBound{{part(&Amount::count), part(&Amount::months), true}};
  };
  return AmountRange{moved(-1), moved(1)};
}

AmountRange read_amounts(std::string_view text) {
  const std::optional<AmountRange> range = parse_amounts(text);
  if (!range) throw Error(about_unread_amounts(text));
  return *range;
}

}  // namespace qcn
