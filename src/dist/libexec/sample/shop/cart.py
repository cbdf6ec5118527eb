import os

from shop.item import Item

LIMIT = int(os.environ.get("LIMIT", "10"))


def total(items: list[Item]) -> int:
    return sum(item.cost() or 0 for item in items if item.price < LIMIT)
