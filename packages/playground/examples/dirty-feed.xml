<?xml version="1.0" encoding="UTF-8"?>
<rss version=2.0>
  <channel>
    <title>Harbour news & notices</title>
    <item>
      <title>The caf&eacute; opens again</title>
      <link>https://example.com/news?id=7&lang=en</link>
    </item>
    <item>
      <title>Free moorings for boats < 6 m</Title>
    </item>
  </channel>
</rss>
