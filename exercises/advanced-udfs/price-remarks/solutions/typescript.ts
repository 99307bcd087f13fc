import { createSession, udf } from "faisca";

const spark = createSession();

const bill = spark.read.options({ header: true, inferSchema: true }).csv("data/bill.csv");

const remark = udf((category: string, mrp: number, taxed: number) => {
  switch (category) {
    case "Stationery":
      return taxed < mrp * 1.2 ? "Fairly Priced" : "Overpriced";
    case "Dairy":
      return taxed > mrp * 1.1 ? "Overpriced" : "Fairly Priced";
    case "Clothes":
      if (taxed > 800) return "Expensive";
      return taxed < 500 ? "Cheap" : "Moderate";
    case "Apparel":
      return taxed > 900 ? "Overpriced" : "Reasonable";
    default:
      return "Unknown";
  }
}, "string");

const remarked_bill = bill.withColumn("Final Remark", remark("Category", "MRP", "Price After Tax"));
