namespace Prices;

public static class Tax
{
    public static decimal Add(decimal net) => net * 1.2m;
}
