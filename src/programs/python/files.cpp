// Where networks come from and go to.
#include <fmt/format.h>

#include "base/system/output.hpp"
#include "base/system/output_names.hpp"
#include "base/system/read_settings.hpp"
#include "programs/python/bindings.hpp"
#include "programs/python/diagnostics.hpp"
#include "programs/python/long_call.hpp"

namespace qcn::python {
namespace {

std::vector<SharedNetwork> shared(std::vector<Network> networks) {
  std::vector<SharedNetwork> all;
  for (Network& network : networks) all.emplace_back(std::move(network));
  return all;
}

std::vector<SharedNetwork> read_all(const std::string& path_or_text, bool is_text, const py::dict& options,
                                    const py::function& listener) {
  const ReadOptions chosen = read_options_of(options, listener);
  return shared(LongCall().run([&](const Control& control) {
    return is_text ? parse_networks(path_or_text, chosen, control)
                   : read_documents(path_or_text, chosen, control);
  }));
}

std::string written(const std::vector<SharedNetwork>& networks, WriteOptions options,
                    const Control& control) {
  std::string text;
  std::set<std::string> documents;
  for (const SharedNetwork& network : networks) {
    require_one_calculus(options.format, networks.front()->calculus(), network->calculus());
    if (networks.size() > 1) options.document = distinct_document(network->name(), documents);
    text += write_network(*network, options, control);
    options.follows_another = true;
  }
  return text;
}

py::str as_file_text(const std::vector<SharedNetwork>& networks, const std::string& format,
                     const py::function& listener) {
  return as_text(LongCall().run([&](const Control& control) {
    return written(networks, {.format = format, .notify = notifier(listener)}, control);
  }));
}

void write_all_to(const std::vector<SharedNetwork>& networks, const std::string& path,
                  const std::string& asked, const py::function& listener) {
  const std::string format = format_for(path, asked);
  LongCall().run([&](const Control& control) {
    write_file(path,
               written(networks, {.format = format.empty() ? "qcn" : format, .notify = notifier(listener)},
                       control));
  });
}

void write_back(const std::vector<std::pair<SharedNetwork, std::vector<std::uint64_t>>>& cuts,
                const std::string& path, const py::function& listener) {
  LongCall().run([&](const Control&) {
    FileEditor editor(*cuts.at(0).first);
    require_other_file(path, editor.inputs());
    for (const auto& [network, ids] : cuts) {
      if (!editor.drop(*network, as_ids(ids)))
        throw Error({network->file()}, "a dropped constraint cannot be cut out of this file by itself");
    }
    write_file(path, editor.bytes(lower_case(path).ends_with(".gz"), notifier(listener)));
  });
}

SharedNetwork generated(const py::dict& options, std::uint64_t index, const py::function& listener) {
  const GenerateOptions chosen{field<std::string>(options, "model"),
                               field<std::uint64_t>(options, "variables"),
                               field<double>(options, "density"),
                               field<std::uint64_t>(options, "seed"),
                               field<std::optional<Calculus>>(options, "calculus"),
                               field<std::optional<double>>(options, "label_size"),
                               field<bool>(options, "random_edges"),
                               notifier(listener)};
  return SharedNetwork(
      LongCall().run([&](const Control& control) { return generate_network(chosen, index, control); }));
}

}  // namespace

ReadOptions read_options_of(const py::dict& options, const py::function& listener) {
  ReadOptions result{.calculus = field<std::optional<Calculus>>(options, "calculus"),
                     .check_calculus_laws = field<bool>(options, "check_laws"),
                     .keep_source = field<bool>(options, "keep_source"),
                     .on_notice = notice_passer(listener)};
  static const std::vector<ReadSetting> settings = read_settings();
  for (const ReadSetting& setting : settings) {
    const std::string keyword = replaced(setting.name, "-", "_");
    if (setting.value_name.empty()) {
      if (field<bool>(options, keyword.c_str())) setting.set(result, "");
    } else if (const auto value = field<std::optional<std::string>>(options, keyword.c_str());
               value && !value->empty()) {
      setting.set(result, *value);
    }
  }
  return result;
}

void bind_files(py::module_& module) {
  module.def("read", read_all)
      .def("column_roles",
           [](const std::vector<std::string>& header, const std::optional<std::string>& document_column) {
             return column_roles(header, {.document_column = document_column.value_or("")});
           })
      .def("to_text", as_file_text)
      .def("write", write_all_to)
      .def("write_back", write_back)
      .def("generate", generated);
}

}  // namespace qcn::python
