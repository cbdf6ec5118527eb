#include "stock.h"
int take(struct stock *from) { return from->count--; }
