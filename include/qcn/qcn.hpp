#pragma once

// The whole library.

#include "qcn/check.hpp"
#include "qcn/close.hpp"
#include "qcn/cluster.hpp"
#include "qcn/count.hpp"
#include "qcn/decode.hpp"
#include "qcn/edit.hpp"
#include "qcn/explain.hpp"
#include "qcn/formula.hpp"
#include "qcn/generate.hpp"
#include "qcn/json.hpp"
#include "qcn/query.hpp"
#include "qcn/read.hpp"
#include "qcn/reasoner.hpp"
#include "qcn/reduce.hpp"
#include "qcn/repair.hpp"
#include "qcn/report.hpp"
#include "qcn/solve.hpp"
#include "qcn/version.hpp"
#include "qcn/when.hpp"
#include "qcn/write.hpp"
