from dataclasses import dataclass


@dataclass
class Item:
    """Something for sale."""

    price: int

    def cost(self, count: int = 1) -> int | None:
        return self.price * count
