#include "model/calculus/loader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "model/calculus/combination.hpp"
#include "model/calculus/spec_file.hpp"

namespace qcn {
namespace {

namespace fs = std::filesystem;

std::string class_name_of(const std::string& file_name) {
  if (file_name == "pointalg") return "pointisable";
  if (file_name == "contalg") return "convex";
  return file_name.substr(0, file_name.size() - 3);
}

// GQR names no class in its .spec: the files that end in "alg" beside the tables are the classes.
void find_class_files(SpecFile& spec, const fs::path& spec_folder, const FileStore& files) {
  const fs::path table_folder = fs::path(spec.composition_file.text).parent_path();
  for (const std::string& name : files.list(spec_folder / table_folder)) {
    if (name.size() > 3 && name.ends_with("alg") && name != "basealg") {
      spec.class_files[class_name_of(name)] = {table_folder / name, spec.composition_file.where};
    }
  }
}

void add_names(const SpecFile& spec, const TableReader& tables, CalculusDefinition& definition) {
  TextMap<BaseRelation> meanings;
  for (BaseRelation base = 0; base < definition.bases.size(); ++base)
    meanings[definition.bases[base].symbol] = base;
  const auto named_by = [&](const std::vector<SpecValue>& line) -> BaseRelationInfo& {
    const BaseRelation base = tables.find(line[0].text, line[0].where);
    for (const SpecValue& name : line) {
      if (meanings.emplace(name.text, base).first->second == base) continue;
      throw Error(name.where, in_quotes(name.text) + " already names another relation");
    }
    return definition.bases[base];
  };
  for (const auto& line : spec.printed_names) named_by(line).printed_name = line[1].text;
  for (const auto& line : spec.aliases) {
    BaseRelationInfo& info = named_by(line);
    for (std::size_t i = 1; i < line.size(); ++i) info.aliases.push_back(line[i].text);
  }
}

// Stands in for a weights file: the mean size of a relation's compositions, scaled to 1..4 as Allen's are.
void estimate_weights(CalculusDefinition& definition) {
  const std::size_t size = definition.bases.size();
  std::vector<std::size_t> sums(size, 1);
  for (std::size_t entry = 0; entry < size * size; ++entry)
    sums[entry / size] += definition.composition.get(entry).size();
  const std::size_t largest = std::ranges::max(sums);
  for (std::size_t base = 0; base < size; ++base) {
    definition.bases[base].weight = static_cast<unsigned>((4 * sums[base] + largest - 1) / largest);
  }
}

}  // namespace

FileStore files_on_disk() {
  return {[](const std::string& path) { return open_file(path); },
          [](const std::string& folder) {
            std::vector<std::string> names;
            std::error_code unreadable;  // an unreadable folder just has no classes
            for (const auto& entry : fs::directory_iterator(folder.empty() ? "." : folder, unreadable)) {
              if (entry.is_regular_file()) names.push_back(entry.path().filename());
            }
            return names;
          }};
}

LoadedDefinition load_definition(const std::string& spec_path, const FileStore& files) {
  if (spec_path.ends_with(".combination")) return load_combination(spec_path, files);
  LineReader spec_lines(files.open(spec_path));
  SpecFile spec = read_spec_file(spec_lines);
  const fs::path folder = fs::path(spec_path).parent_path();
  const auto open = [&](SpecValue file) {
    std::ranges::replace(file.text, '\\', '/');
    try {
      return LineReader(files.open(folder / file.text));
    } catch (const Error& error) {
      throw Error(file.where, error.what());
    }
  };

  LoadedDefinition loaded;
  CalculusDefinition& definition = loaded.definition;
  definition.name = fs::path(spec_path).stem();
  definition.closure_decides = spec.closure_decides;
  TableReader tables(definition);
  LineReader converse_lines = open(spec.converse_file);
  tables.read_converses(converse_lines);
  if (spec.size && parse_unsigned(spec.size->text) != definition.bases.size()) {
    throw Error(spec.size->where,
                fmt::format("calculus_size is {}, but {} lists {} relations", in_quotes(spec.size->text),
                            printable(converse_lines.name()), definition.bases.size()));
  }
  definition.identity = tables.find(spec.identity.text, spec.identity.where);
  add_names(spec, tables, definition);
  LineReader composition_lines = open(spec.composition_file);
  tables.read_composition(composition_lines);
  loaded.has_weights = spec.weights_file.has_value();
  if (spec.weights_file) {
    LineReader weight_lines = open(*spec.weights_file);
    tables.read_weights(weight_lines);
  } else {
    estimate_weights(definition);
  }
  if (spec.class_files.empty()) find_class_files(spec, folder, files);
  for (const auto& [name, file] : spec.class_files) {
    LineReader class_lines = open(file);
    definition.classes[name] = tables.read_class(class_lines);
  }
  loaded.origins = tables.origins();
  return loaded;
}

}  // namespace qcn
