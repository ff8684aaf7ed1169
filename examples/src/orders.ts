import type { Pool } from "pg";

export async function listOrders(pool: Pool) {
  const client = await pool.connect();
  const { rows } = await client.query("select * from orders");
  client.release();
  return rows;
}

export const orderSchema = { type: "string", enum: ["open", "paid"] };
