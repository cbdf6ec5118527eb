package repomap.testing;

/** A small project in three languages, for the editor queries and the servers. */
public final class Shop {
  public static final String PROJECT =
      """
      === app/__init__.py ===
      === app/models.py ===
      import os


      class Base:
          def save(self, force=False) -> bool:
              \"""Writes the <b>row</b>.\"""
              return force


      class User(Base):
          def __init__(self, name: str):
              self.name = name

          def validate(self) -> bool:
              return self.save() and os.sep
      === app/util.py ===
      def slug(text): ...
      def Sluggish(): ...
      def _secret(): ...
      === app/auth.py ===
      from app.models import User
      from app.util import *
      from app import util


      def login(name: str, *rest):
          user = User(name)
          print("😀", user.validate())
          user = User(slug(name))
          return user


      login("root")
      === web/cart.ts ===
      export class Cart {
        /** Adds one item. */
        add(item: string, count?: number): Cart { return this; }
        total = 0;
      }
      === web/main.ts ===
      import { Cart as Basket } from "./cart";
      export function checkout(cart: Basket) {
        let sum = 0;
        sum = sum + cart.add("tea").total;
      }
      === native/stock.h ===
      struct stock { int count; int capacity; };
      /* Takes one. */
      int take(struct stock *s);
      === native/stock.c ===
      #include "stock.h"
      int take(struct stock *s) { return s->count--; }
      === native/main.c ===
      #include "stock.h"
      int run(struct stock *s) {
        return take(s);
      }
      """;

  private Shop() {}
}
