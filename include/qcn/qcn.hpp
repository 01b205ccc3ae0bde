#pragma once

// The whole library.

#include "qcn/check.hpp"
#include "qcn/explain.hpp"
#include "qcn/query.hpp"
#include "qcn/read.hpp"
#include "qcn/reasoner.hpp"
#include "qcn/repair.hpp"
#include "qcn/solve.hpp"
#include "qcn/version.hpp"
