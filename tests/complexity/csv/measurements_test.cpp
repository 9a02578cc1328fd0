#include <cmath>

#include "tests/complexity/csv/tables.hpp"

namespace sataudit::complexity {
namespace {

TEST(Measurements, ReadsATableHoweverItWasSaved) {
  const Runs expected{{20, 0.5, false, 20}, {1000, 1234.5, false, 1000}};
  for (const char* text : {
           "size,cost\n20,0.5\n1000,1234.5",
           "\xef\xbb\xbfSize;Runtime (s)\r\n20;0,5\r\n1.000;1.234,5\r\n",
           "sep=;\nn;time\n20;0.5\n1000;1234.5\n",
           "Runtime, by size\n\n,,\nn,cpu_time,\n20,0.5,\n1000,\"1,234.5\",\n",
           "instance,n,time\na,20,0.5\n\"b,\n\"\"c\",1000,1234.5\n",
           "# instance name, instance size, runtime\na,20,5e-1\n# half way\n#2,1000,1234.5\n",
           "numVars\tCPUTime\ttime limit\n20\t0,5\t60\n1 000\t1'234,5\t60\n",
           "# n   seconds\n  20   0.5\n1000   1234.5\n",
           "size,cost\n\"20\",\"0,5\"\nsize,cost\n1000,\"1234,5\"\n",
           "| n | time |\n|---|--:|\n| 20 | 0.5 |\n| 1000 | 1234.5 |\n",
           "size,cost\n20,0.5\n#40,9\n1000,1234.5\n",
           "20,0.5\n1000,1234.5\n",
           "```csv\nsize,cost\n20,0.5\n1000,1234.5\n```\n",
       }) {
    EXPECT_EQ(runs_in(text), expected) << text;
  }
}

TEST(Measurements, ColumnsCanBeNamedOrNumbered) {
  const std::string text = "a,b,c,Größe\n1,2,0,4\n";
  EXPECT_EQ(runs_in(text, {"Größe", {"B"}, "c", "1"}), (Runs{{4, 2, false, 4, 1}}));
}

TEST(Measurements, ReadsEveryMarkOfACensoredRun) {
  const Runs runs = runs_in(
      "size,cost,censored,status\n1,5,0,SAT\n1,60,1,\n1,inf,,\n1,Timeout,0,\n1,>60,,\n1,,TRUE,\n"
      "1,60,0,TIMEOUT\n");
  const Observation capped{1, 60, true, 1};
  const Observation open{1, HUGE_VAL, true, 1};
  EXPECT_EQ(runs, (Runs{{1, 5, false, 1}, capped, open, open, capped, open, capped}));
  EXPECT_TRUE(runs_in("n,time,timed_out\n1,60,yes\n").at(0).censored);
}

TEST(Measurements, CostsInSeveralUnitsAreConverted) {
  EXPECT_THAT(costs_in("n,time\n1,500 ms\n2,2s\n3,>1 min\n"), ElementsAre(500, 2000, 60000));
  EXPECT_THAT(costs_in("n,time,unit\n1,2,min\n2,1,h\n"), ElementsAre(2, 60));
  EXPECT_THAT(refusal_of("n,time\n1,500\n2,2 s\n"), HasSubstr("use one unit"));
}

TEST(Measurements, AChoiceOfTheCostIsNotedOrAskedFor) {
  const std::string times = "n,wall time,CPU time\n1,3,2\n2,5,4\n3,7,6\n";
  EXPECT_THAT(costs_in(times), ElementsAre(2, 4, 6));
  EXPECT_THAT(notes_on(times), HasSubstr("not 'wall time'; --cost-column"));
  EXPECT_EQ(notes_on(times, {.costs = {"2"}}), "");
  EXPECT_THAT(notes_on("n,count,latency\n1,3,2\n2,5,4\n3,7,6\n"), HasSubstr("not 'latency'"));
  EXPECT_THAT(notes_on("n,cost,time\n1,3,2\n2,5,4\n3,7,6\n"), HasSubstr("not 'time'"));
  for (const char* header : {"n,iterations,solve_time", "n,a_time,b_time", "n,cpu time,conflicts"})
    EXPECT_THAT(refusal_of(header + std::string("\n1,2,3\n")), HasSubstr("--cost-column"));
}

TEST(Measurements, ATotalIsNoRunWhateverItIsCalled) {
  const std::string runs = "instance,size,time\na,10,1\nb,20,4\nc,30,9\nd,40,16\n";
  for (const char* total : {"Total,100,30", "TOTAL:,,30", ",Sum,30", "Gesamt,100,30", "x,4,30",
                            "Mittel,25,7.5", "sum,100,30\nmean,25,7.5\nmax,40,16", ",,30"}) {
    EXPECT_THAT(costs_in(runs + total), ElementsAre(1, 4, 9, 16)) << total;
    EXPECT_THAT(notes_on(runs + total), HasSubstr("on line 6")) << total;
  }
  std::string doubling = "n,steps\n";
  for (int n = 1; n <= 20; ++n) doubling += fmt::format("{},{}\n", n, 1 << n);
  EXPECT_EQ(runs_in(doubling).size(), 20);
}

TEST(Measurements, ASizeInClausesIsM) {
  EXPECT_EQ(runs_in("clauses,steps\n7,9\n"), (Runs{{7, 9, false, 0, 7}}));
}

TEST(Measurements, AnAmbiguousNumberNeedsTheDecimalMark) {
  const std::string text = "size;cost\n1;512\n2;1.024\n";
  EXPECT_THAT([&] { runs_in(text); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("--decimal")));
  EXPECT_EQ(runs_in(text, {.decimal_mark = ','}).at(1).cost, 1024);
  EXPECT_EQ(runs_in(text, {.decimal_mark = '.'}).at(1).cost, 1.024);
  EXPECT_THAT(costs_in("size;cost\n10.0;0,5\n20.0;1,5\n30.0;2\n"), ElementsAre(0.5, 1.5, 2))
      << "each column may have its own mark";
}

TEST(Measurements, NamesTheLineOfABadValue) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"title\n\nsize,cost\n1,2\n2,fast\n", "t.csv:5: 'fast' in column 'cost'"},
      {"size,cost\nten,2\nsize,cost\n2,3\n", "t.csv:2: 'ten'"},
      {"size,cost\n1,-2\n", "t.csv:2: '-2' in column 'cost' is not a cost"},
      {"size,cost\n0,2\n", "t.csv:2: '0'"},
      {"size,cost\n1,nan\n", "t.csv:2: 'nan'"},
      {"size,cost\n1,2\n#N/A,2\n", "t.csv:3: '#N/A'"},
      {"size,cost\n1,2\n2,\n", "t.csv:3: the empty cell in column 'cost'"},
      {"size,cost\n1,2\n,3\n", "t.csv:3: the empty cell in column 'size'"},
      {"{\"results\": []}", "--export-csv"},
      {"size,cost\n1,2\n2,0,5\n", "t.csv:3: 3 cells under 2 headers"},
      {"size,cost,host,remark\n1,2,a,b\n2,0,5,a,b\n", "t.csv:3: 5 cells under 4 headers"},
      {"name,seed,n,time,remark\na,7,1,2,b\na,b,7,2,3,c\n", "t.csv:3: 6 cells under 5 headers"},
      {"1,2,a\n2,3,a,b\n", "t.csv:2: 4 cells under 3 headers"},
      {"n time remark\n1 2 a\n2 3 a b\n", "t.csv:3: 4 cells under 3 headers"},
      {"size,cost,remark\n1,2,a,b\n", "t.csv:2: 4 cells under 3 headers"},
      {"size;cost\n1;0,5\n2;0,7\n3;0.9\n", "t.csv:4: '0.9' in column 'cost' has a different"},
      {"size,cost\n1,2\n2,\"3\n", "t.csv:3: a quote"},
      {"size,cost,censored\n1,2,3\n", "t.csv:2: '3' in column 'censored'"},
      {"n,time,steps\n1,2,3\n", "t.csv:1: 'time', 'steps' could each be the cost"},
      {"x,y\n1,2\n", "t.csv:1: none of 'x', 'y' looks like the size"},
      {"size,cost\n", "no rows"},
      {"", "found no table"}};
  for (const auto& each : cases) {
    EXPECT_THAT([&] { runs_in(each.first); },
                testing::ThrowsMessage<Error>(testing::HasSubstr(each.second)))
        << each.first;
  }
}

}  // namespace
}  // namespace sataudit::complexity
