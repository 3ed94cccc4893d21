// Counts the roots of the system on standard input, with progress and a time limit.
//
//     c++ -std=c++17 count.cpp $(pkg-config --cflags --libs involutive)

#include <involutive.h>

#include <iostream>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <string>

struct Free {
  void operator()(inv_options *handle) const { inv_options_free(handle); }
  void operator()(inv_polynomials *handle) const { inv_polynomials_free(handle); }
  void operator()(inv_record *handle) const { inv_record_free(handle); }
  void operator()(char *string) const { inv_string_free(string); }
};

void check(inv_status status) {
  if (status != INV_OK) throw std::runtime_error(inv_error_message());
}

// Calls a function whose last argument receives a T, and takes that over.
template <class T, class Function, class... Arguments>
std::unique_ptr<T, Free> make(Function function, Arguments... arguments) {
  T *out;
  check(function(arguments..., &out));
  return std::unique_ptr<T, Free>(out);
}

void report(const inv_progress *progress, void *) noexcept {
  std::clog << "degree " << progress->degree << ", " << progress->size << " polynomials\n";
}

int main() try {
  auto options = make<inv_options>(inv_options_new);
  check(inv_options_set(options.get(), "timeout", "60"));
  check(inv_options_on_progress(options.get(), report, nullptr));

  std::string file(std::istreambuf_iterator<char>(std::cin), {});
  auto system = make<inv_polynomials>(inv_polynomials_read, file.data(), file.size(),
                                      INV_COMMUTATIVE, "grevlex", options.get());
  auto basis = make<inv_record>(inv_involutive_basis, system.get(), options.get());
  std::cout << make<char>(inv_record_quotient_dimension, basis.get(), options.get()).get() << '\n';
} catch (const std::exception &error) {
  std::cerr << error.what() << '\n';
  return 1;
}
