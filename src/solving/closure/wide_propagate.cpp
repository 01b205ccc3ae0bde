// Highway compiles this file once for each instruction set.
#include "solving/closure/wide_kernel.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solving/closure/wide_propagate.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qcn::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Word = std::uint64_t;
using Words = hn::CappedTag<Word, 4>;
constexpr std::size_t lanes = hn::MaxLanes(Words());

HWY_INLINE bool is_zero(hn::Vec<Words> words) {
  return hn::AllTrue(Words(), hn::Eq(words, hn::Zero(Words())));
}

// A label in registers.
template <class Label>
class LabelVectors {
 public:
  HWY_INLINE explicit LabelVectors(const Label& label) {
    for (std::size_t at = 0; at < count; ++at) vectors_[at] = hn::LoadU(Words(), label.data() + at * lanes);
  }

  // The words of a row that lie past an entry's own do no harm, since the label has no bits there.
  HWY_INLINE void remove(const Word* entry) {
    for (std::size_t at = 0; at < count; ++at)
      vectors_[at] = hn::AndNot(hn::LoadU(Words(), entry + at * lanes), vectors_[at]);
  }

  [[nodiscard]] HWY_INLINE bool misses(const Label& other) const {
    auto common = hn::Zero(Words());
    for (std::size_t at = 0; at < count; ++at)
      common = hn::Or(common, hn::And(vectors_[at], hn::LoadU(Words(), other.data() + at * lanes)));
    return is_zero(common);
  }

  [[nodiscard]] HWY_INLINE bool empty() const {
    auto any = vectors_[0];
    for (std::size_t at = 1; at < count; ++at) any = hn::Or(any, vectors_[at]);
    return is_zero(any);
  }

  HWY_INLINE void store(Label& label) const {
    for (std::size_t at = 0; at < count; ++at) hn::StoreU(vectors_[at], Words(), label.data() + at * lanes);
  }

 private:
  static constexpr std::size_t count = Label::word_count / lanes;
  hn::Vec<Words> vectors_[count];
};

// Composes one label with many. The label's row is kept among the recent ones. A row that is cheap is worked
// out whole, and of any other only the entries that are asked for, which are few since most compose to
// everything.
template <class Label>
class Composer {
 public:
  HWY_INLINE Composer(const WideKernel<Label>& kernel, const Label& left)
      : kernel_(&kernel),
        words_(kernel.rows().words()),
        entry_(&kernel.recent_rows().entry(kernel.recent_rows().place_of(left))),
        row_(kernel.recent_rows().row(*entry_)) {
    if (entry_->label != left) start_row(left);
  }

  [[nodiscard]] HWY_INLINE const Label& absorbed() const { return entry_->absorbed; }

  // Takes the composition with `right` out of `unsupported`. False if nothing is left.
  HWY_INLINE bool leaves_some(LabelVectors<Label>& unsupported, const Label& right) {
    Word unknown = 0;
    for (std::size_t word = 0; word < words_; ++word) {
      const Word* const entries = row_ + 64 * word * words_;
      unknown |= right.word(word) & ~entry_->known.word(word);
      for (Word bits = right.word(word) & entry_->known.word(word); bits != 0; bits &= bits - 1) {
        unsupported.remove(entries + static_cast<std::size_t>(std::countr_zero(bits)) * words_);
        if (unsupported.empty()) return false;
      }
    }
    for (unsigned word = 0; unknown != 0 && word < words_; ++word) {
      for (Word bits = right.word(word) & ~entry_->known.word(word); bits != 0; bits &= bits - 1) {
        unsupported.remove(work_out(64 * word + static_cast<unsigned>(std::countr_zero(bits))));
        if (unsupported.empty()) return false;
      }
    }
    return true;
  }

 private:
  HWY_INLINE void list_pieces() {
    const CompositionRows& rows = kernel_->rows();
    for_each_piece(entry_->label, rows.piece_bits(),
                   [&](unsigned piece, unsigned value) { pieces_[piece_count_++] = rows.row(piece, value); });
  }

  HWY_NOINLINE void start_row(const Label& left) {
    constexpr std::size_t most_words_read = 1500;
    *entry_ = {left, {}, {}};
    list_pieces();
    const std::size_t size = kernel_->rows().row_size();
    if (piece_count_ > 1 && piece_count_ * size > most_words_read) return;
    for (std::size_t at = 0; at < size; at += lanes) {
      auto sum = hn::Zero(Words());
      for (std::size_t piece = 0; piece < piece_count_; ++piece)
        sum = hn::Or(sum, hn::LoadU(Words(), pieces_[piece] + at));
      hn::StoreU(sum, Words(), row_ + at);
    }
    entry_->known = kernel_->universal();
    for (unsigned word = 0; word < words_; ++word) {
      Word bits = 0;
      for (BaseRelation base = std::min(kernel_->base_count(), 64 * word + 64); base-- > 64 * word;) {
        LabelVectors missing(kernel_->universal());
        missing.remove(row_ + base * words_);
        bits = 2 * bits + (missing.empty() ? 1 : 0);
      }
      entry_->absorbed.set_word(word, bits);
    }
  }

  HWY_NOINLINE const Word* work_out(BaseRelation base) {
    constexpr std::size_t between_tests = 4;
    if (piece_count_ == 0) list_pieces();
    LabelVectors missing(kernel_->universal());
    for (std::size_t next = 0; next < piece_count_ && !missing.empty();) {
      for (const std::size_t end = std::min(next + between_tests, piece_count_); next < end; ++next)
        missing.remove(pieces_[next] + base * words_);
    }
    Label left_out;
    missing.store(left_out);
    for (std::size_t word = 0; word < words_; ++word) row_[base * words_ + word] = ~left_out.word(word);
    entry_->known.insert(base);
    if (missing.empty()) entry_->absorbed.insert(base);
    return row_ + base * words_;
  }

  const WideKernel<Label>* kernel_;
  std::size_t words_;
  typename RecentRows<Label>::Entry* entry_;
  Word* row_;
  std::array<const Word*, Label::capacity> pieces_;  // the table's rows whose union is the label's
  std::size_t piece_count_ = 0;                      // 0 until they are listed
};

// Finds what C(from,to) ⋄ C(to,k) takes from C(from,k), for the k of the block that `thirds` marks. Gives the
// lanes that lose something, and writes what they lose to `lost`.
template <class Label>
HWY_INLINE Word find_losses(const WideKernel<Label>& kernel, Edge edge, std::size_t block, Word thirds,
                            Label* lost) {
  Composer<Label> composer(kernel, kernel.get(edge));
  const auto first = static_cast<Vertex>(block * AdjacencyBits::block_size);
  const Label* const rights = &kernel.get({edge.to, first});
  const Label* const targets = &kernel.get({edge.from, first});

  // Most thirds have a relation that composes to everything, and are passed over with no branch.
  const LabelVectors absorbed(composer.absorbed());
  Word tight = 0;
  for (; thirds != 0; thirds &= thirds - 1) {
    const int lane = std::countr_zero(thirds);
    tight |= Word{absorbed.misses(rights[lane])} << lane;
  }

  Word changed = 0;
  for (; tight != 0; tight &= tight - 1) {
    const int lane = std::countr_zero(tight);
    LabelVectors unsupported(targets[lane]);
    if (!LabelVectors(composer.absorbed()).misses(rights[lane]) ||
        !composer.leaves_some(unsupported, rights[lane]))
      continue;
    unsupported.store(lost[lane]);
    changed |= Word{1} << lane;
  }
  return changed;
}

Word find_wide_losses(const WideKernel<WideRelation>& kernel, Edge edge, std::size_t block, Word thirds,
                      WideRelation* lost) {
  return find_losses(kernel, edge, block, thirds, lost);
}

Word find_widest_losses(const WideKernel<Relation>& kernel, Edge edge, std::size_t block, Word thirds,
                        Relation* lost) {
  return find_losses(kernel, edge, block, thirds, lost);
}

}  // namespace
}  // namespace qcn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qcn {
namespace {

template <class Label, class FindLosses>
bool propagate_wide(Closure<WideKernel<Label>>& closure, FindLosses find_losses) {
  const WideKernel<Label>& kernel = closure.kernel();
  const auto narrow = [&](Edge edge, Vertex row, std::size_t block, std::uint64_t changed,
                          const Label* lost) {
    const Label* const labels = &kernel.get({row, static_cast<Vertex>(block * AdjacencyBits::block_size)});
    return changed == 0 || closure.narrow_block(edge, row, block, changed,
                                                [&](unsigned lane) { return labels[lane] - lost[lane]; });
  };
  Label* const from_losses = kernel.losses();
  Label* const to_losses = from_losses + AdjacencyBits::block_size;
  Edge edge{};
  for (Label label; closure.take_waiting(edge, label);) {
    for (std::size_t block = 0; block < closure.adjacency().blocks(); ++block) {
      const std::uint64_t thirds = closure.adjacency().common_neighbours(edge, block);
      if (thirds == 0) continue;
      const std::uint64_t from_changed = find_losses(kernel, edge, block, thirds, from_losses);
      const std::uint64_t to_changed = find_losses(kernel, {edge.to, edge.from}, block, thirds, to_losses);
      if (!narrow(edge, edge.from, block, from_changed, from_losses) ||
          !narrow(edge, edge.to, block, to_changed, to_losses))
        return false;
    }
  }
  return true;
}

}  // namespace

template <>
bool WideKernel<WideRelation>::propagate(Closure<WideKernel>& closure) {
  return propagate_wide(closure, QCN_VECTOR_VERSION(find_wide_losses, closure.kernel().target_));
}

template <>
bool WideKernel<Relation>::propagate(Closure<WideKernel>& closure) {
  return propagate_wide(closure, QCN_VECTOR_VERSION(find_widest_losses, closure.kernel().target_));
}

}  // namespace qcn
#endif
