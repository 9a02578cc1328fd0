// RapidCheck generators for formulas.
#pragma once

#include "include/sataudit/sataudit.hpp"
#include "properties/generators.hpp"
