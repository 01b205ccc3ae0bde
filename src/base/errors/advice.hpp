#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "qcn/error.hpp"

namespace qcn {

// The library's messages name no flag or keyword, since they reach C++, Python and the command alike. Where a
// setting would help, the message ends with a remedy's words and carries an Advice, which each front end
// spells in its own way.
struct Remedy {
  std::string_view words;
  std::string_view setting;
  std::string_view values = {};  // parted by spaces
  std::string example = {};

  [[nodiscard]] Remedy as_in(std::string value) const { return {words, setting, values, std::move(value)}; }
};

namespace advice {

inline const Remedy name_the_calculus{"name the calculus", "calculus"};
inline const Remedy skip_the_laws{"load it without checking the laws", "no-calculus-check"};
inline const Remedy choose_the_capitals{"choose how to read the capitals", "names", "upper alspaugh"};
inline const Remedy choose_dense{"you can say that the names are TimeBank-Dense's", "names", "dense"};
inline const Remedy name_the_encoding{"name the encoding, such as cp1251, shift_jis or gbk", "encoding"};
inline const Remedy choose_the_document_column{"name the column of documents, or none", "document-column"};
inline const Remedy choose_the_date_order{"say which comes first", "date-order", "dmy mdy"};
inline const Remedy count_the_dates{"you can make them count", "dates"};
inline const Remedy choose_during{"you can choose their meaning", "timeml-during"};
inline const Remedy choose_circa{"you can say how many units a rough date may be off", "circa"};
// These two must be given an example, with as_in(), since their words lead up to it.
inline const Remedy name_the_columns{"name the columns, as in", "columns"};
inline const Remedy columns_taken{"the columns are taken as", "columns"};

}  // namespace advice

// A diagnostic whose text is `start` and then the remedy's words.
Diagnostic advised(const Location& where, const std::string& start, const Remedy& remedy);

// How a front end writes a setting. The value may be empty.
using SpellSetting = std::function<std::string(const std::string& setting, const std::string& value)>;

// The diagnostic's text and its advice. With no `spell`, no setting is named.
std::string text_with_advice(const Diagnostic& diagnostic, const SpellSetting& spell = {});

// The whole message without its place: the text, the advice and the other lines that it speaks of.
std::string message_of(const Diagnostic& diagnostic, const SpellSetting& spell = {});

}  // namespace qcn
