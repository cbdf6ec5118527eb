#ifndef STOCK_H
#define STOCK_H
struct stock { int count; };
int take(struct stock *from);
#endif
