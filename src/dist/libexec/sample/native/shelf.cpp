#include <vector>
#include "stock.h"
namespace shop {
class Shelf {
 public:
  int next() { return take(&items.back()); }
  std::vector<stock> items;
};
}
