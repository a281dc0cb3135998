System.Console.WriteLine(Prices.Tax.Add(10));
