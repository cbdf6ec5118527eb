from shop.cart import total


def test_empty() -> None:
    assert total([]) == 0
