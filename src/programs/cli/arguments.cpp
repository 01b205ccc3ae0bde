#include "programs/cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <sstream>

#include "base/errors/error.hpp"
#include "base/text/text.hpp"

namespace qcn::cli {
namespace {

namespace po = boost::program_options;

// A value of a fixed number of words. Boost's own values take either one word or any number.
class CountedWords : public po::typed_value<std::string> {
 public:
  explicit CountedWords(const std::string& names)
      : typed_value(nullptr), count_(static_cast<unsigned>(split_words(names).size())) {
    value_name(names);
  }

  [[nodiscard]] unsigned min_tokens() const override { return count_; }
  [[nodiscard]] unsigned max_tokens() const override { return count_; }

 private:
  unsigned count_;
};

po::options_description to_description(const std::vector<Option>& options) {
  po::options_description description("Options", 100);
  for (const Option& option : options) {
    std::string names = option.name.size() == 1 ? "," + option.name : option.name;
    if (option.short_name != 0) names += std::string(",") + option.short_name;
    const std::string help =
        option.help + (option.choices.empty() ? "" : " [" + joined(option.choices, ", ") + "]");
    if (option.value_name.empty()) {
      description.add_options()(names.c_str(), help.c_str());
    } else {
      description.add_options()(names.c_str(), new CountedWords(option.value_name), help.c_str());
    }
  }
  return description;
}

std::vector<po::option> parse(const std::vector<Option>& options, const std::vector<std::string>& words) {
  // Options cannot be abbreviated, since an abbreviation that works today would break when an option is
  // added.
  constexpr int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  const po::options_description description = to_description(options);
  try {
    return po::command_line_parser(words).options(description).style(style).run().options;
  } catch (const po::unknown_option& error) {
    std::vector<std::string> names;
    names.reserve(options.size());
    for (const Option& option : options) names.push_back(dashed(option.name));
    const std::string typed = error.get_option_name().substr(0, error.get_option_name().find('='));
    throw Error("unknown option " + in_quotes(typed) + did_you_mean(typed, names));
  } catch (const po::invalid_command_line_syntax& error) {
    const bool lacks_value = error.kind() == po::invalid_syntax::missing_parameter;
    throw Error(printable(lacks_value ? error.get_option_name() + " needs a value" : error.what()));
  } catch (const po::error& error) {
    throw Error(printable(error.what()));
  }
}

bool is_an_option(const std::string& word, const std::vector<Option>& options) {
  return word.starts_with("--") || std::ranges::any_of(options, [&](const Option& option) {
           return word == dashed(option.name) || word == std::string{'-', option.short_name};
         });
}

}  // namespace

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string dashed(const std::string& name) { return (name.size() == 1 ? "-" : "--") + name; }

Arguments::Arguments(const std::vector<Option>& options, const std::vector<std::string>& words) {
  for (const po::option& given : parse(options, words)) {
    const std::string value = given.value.empty() ? "" : given.value.front();
    if (given.position_key >= 0) {
      operands_.push_back(value);
      continue;
    }
    const std::string name = given.string_key.substr(given.string_key.find_first_not_of('-'));
    const Option& option = *std::ranges::find(options, name, &Option::name);
    // In "--proof --json" the value was forgotten. "--proof=--json" does name such a file.
    const bool took_an_option = given.original_tokens.size() > 1 && is_an_option(value, options);
    if (!option.value_name.empty() && (value.empty() || took_an_option))
      throw Error(dashed(name) + " needs a value");
    const std::vector<std::string>& choices = option.choices;
    if (!choices.empty() && std::ranges::find(choices, value) == choices.end()) {
      throw Error(fmt::format("{} takes one of {}, not {}{}", dashed(name), joined(choices, ", "),
                              in_quotes(value), did_you_mean(value, choices)));
    }
    values_[name] = given.value.empty() ? std::vector{value} : given.value;
  }
}

std::vector<std::string> Arguments::texts(const std::string& name) const {
  return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<std::string> Arguments::text(const std::string& name) const {
  return has(name) ? std::optional(values_.at(name).front()) : std::nullopt;
}

std::optional<std::uint64_t> Arguments::whole_number(const std::string& name, std::uint64_t least,
                                                     std::uint64_t most) const {
  if (!has(name)) return std::nullopt;
  const auto value = parse_unsigned(values_.at(name).front());
  if (value && *value >= least && *value <= most) return value;
  const std::string upper =
      most == std::numeric_limits<std::uint64_t>::max() ? "up" : fmt::format("to {}", most);
  throw Error(fmt::format("{} takes a whole number from {} {}, not {}", dashed(name), least, upper,
                          in_quotes(values_.at(name).front())));
}

std::optional<double> Arguments::number(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  const auto value = parse_number(values_.at(name).front());
  if (value && *value >= 0) return value;
  throw Error(fmt::format("{} takes a number that is not negative, not {}", dashed(name),
                          in_quotes(values_.at(name).front())));
}

std::string describe(const std::vector<Option>& options) {
  std::ostringstream text;
  text << to_description(options);
  return text.str();
}

}  // namespace qcn::cli
