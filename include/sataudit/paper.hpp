// What it takes to state a paper's claims and judge them. docs/adding-a-paper.md describes it.
#pragma once

#include "audit/audit.hpp"
#include "audit/correctness.hpp"
#include "include/sataudit/sataudit.hpp"
#include "report/pages.hpp"
#include "report/summary.hpp"
