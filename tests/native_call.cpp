// `sentential call` on the native engine, so that the cases in tests/cases also run under sanitizers.
#include <iostream>

#include "api/engine.hpp"

int main() {
  sentential::Engine engine;
  for (std::string line; std::getline(std::cin, line);) std::cout << engine.call(line) << '\n';
}
