import { short } from "./format";

export interface Row {
  name: string;
}

export class View {
  async show(row: Row): Promise<string> {
    return short(row.name);
  }
}
