#pragma once

#include <string_view>

namespace qcn::advice {

// The library's messages name no flag or field, since they reach C++ programs and the command alike. One that
// a setting can mend ends with one of these phrases, so that a front end can add its own name for the
// setting.
constexpr std::string_view name_the_calculus = "name the calculus";
constexpr std::string_view skip_the_laws = "load it without checking the laws";
constexpr std::string_view choose_the_capitals = "choose how to read the capitals";
constexpr std::string_view choose_dense = "you can say that the names are TimeBank-Dense's";
constexpr std::string_view name_the_encoding = "name the encoding";
constexpr std::string_view choose_the_document_column = "name the column of documents, or none";
constexpr std::string_view choose_the_date_order = "say which comes first";
constexpr std::string_view count_the_dates = "you can make them count";
// These two are followed by a value.
constexpr std::string_view name_the_columns = "name the columns, as in ";
constexpr std::string_view columns_taken = "the columns are taken as ";
constexpr std::string_view choose_during = "you can choose their meaning";

}  // namespace qcn::advice
