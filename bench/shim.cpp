#include "shim.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

namespace
{

std::map<std::string, bench_case *> cases;

/* Notes each rate on its way to the reporter that the flags chose. */
class Recorder : public benchmark::BenchmarkReporter
{
  public:
    bool ReportContext(const Context &context) override
    {
        return display->ReportContext(context);
    }

    void ReportRuns(const std::vector<Run> &runs) override
    {
        for (const Run &run : runs) {
            auto rate = run.counters.find("items_per_second");
            if (rate == run.counters.end() ||
                (run.run_type == Run::RT_Aggregate && run.aggregate_name != "median"))
                continue;
            double &best = cases.at(run.run_name.function_name)->best_rate;
            best = std::max(best, rate->second.value);
        }
        display->ReportRuns(runs);
    }

    void Finalize() override
    {
        display->Finalize();
    }

  private:
    BenchmarkReporter *display = benchmark::CreateDefaultDisplayReporter();
};

void measure(benchmark::State &state, bench_case *self)
{
    self->prepare(self);
    const bench_case ready = *self;
    for ([[maybe_unused]] auto iteration : state)
        ready.run(ready.dst, ready.src, ready.n);
    state.SetItemsProcessed(state.iterations() * static_cast<int64_t>(ready.n));
    if (ready.largest_error >= 0)
        state.counters["largest_error"] = ready.largest_error;
}

} // namespace

void bench_init(int argc, char **argv)
{
    /* There are hundreds of cases, so each gets a short time unless a later flag says otherwise. */
    static char short_time[] = "--benchmark_min_time=0.05";
    static std::vector<char *> arguments(argv, argv + argc);
    if (!std::getenv("BENCHMARK_MIN_TIME"))
        arguments.insert(arguments.begin() + 1, short_time);
    argc = static_cast<int>(arguments.size());
    benchmark::Initialize(&argc, arguments.data());
    if (benchmark::ReportUnrecognizedArguments(argc, arguments.data()))
        std::exit(2);
}

void bench_add(const char *name, bench_case *bench_case)
{
    cases[name] = bench_case;
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps it
    benchmark::RegisterBenchmark(name, measure, bench_case)->UseRealTime();
}

size_t bench_run(void)
{
    Recorder recorder;
    size_t count = benchmark::RunSpecifiedBenchmarks(&recorder);
    benchmark::Shutdown();
    return count;
}

FILE *bench_console(void)
{
    auto *display = benchmark::CreateDefaultDisplayReporter();
    return dynamic_cast<benchmark::ConsoleReporter *>(display) ? stdout : stderr;
}
