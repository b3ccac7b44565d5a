// A short file in each language, by its usual name. None opens with a mark that the standard chain knows.
export const SOURCES = {
  'sum.asm': `section .text
global sum
sum:
    xor eax, eax        ; the total
.next:
    add eax, [rdi]
    add rdi, 4
    dec rsi
    jnz .next
    ret
`,
  'build.bat': `set TARGET=%1
if "%TARGET%"=="" goto usage
if not exist out mkdir out
copy /Y %~dp0%TARGET% out
goto :eof
:usage
echo Name a target
exit /b 1
`,
  'stack.c': `#include <stdio.h>
#include <stdlib.h>

static int push(struct stack *s, int value)
{
\tif (s->size == s->room && (s->items = realloc(s->items, s->room *= 2)) == NULL)
\t\treturn -1;
\ts->items[s->size++] = value;
\treturn 0;
}
`,
  'basket.clj': `(ns shop.basket
  (:require [clojure.string :as str]))

(defn total [items]
  (->> items (map :price) (reduce + 0)))
`,
  'zlib.cmake': `find_package(ZLIB REQUIRED)
add_library(packer STATIC pack.c)
if(WIN32)
  target_link_libraries(packer PRIVATE \${ZLIB_LIBRARIES})
endif()
`,
  'basket.lisp': `(in-package :shop)

(defun total (items &key (tax 0))
  (loop for item in items
        sum (* (price item) (1+ tax))))

(defmethod print-object ((item item) stream)
  (format stream "~a" (name item)))
`,
  'basket.cpp': `#include <vector>

namespace shop {
int Basket::total(const std::vector<Item>& items) const {
  int sum = 0;
  for (const auto& item : items) sum += item.price();
  return sum;
}
}
`,
  'Basket.cs': `namespace Shop
{
    public class Basket
    {
        public string Owner { get; set; }

        public int Total(List<Item> items)
        {
            return items.Sum(item => item.Price);
        }
    }
}
`,
  'page.css': `body {
  margin: 0;
  font-family: Georgia, serif;
}

.card > h2 {
  color: #334;
  padding: 4px 8px;
}
`,
  'basket.dart': `class Basket extends StatelessWidget {
  final List<Item> items;
  const Basket({super.key, required this.items});

  @override
  Widget build(BuildContext context) {
    return Text('\${items.length} items');
  }
}
`,
  Dockerfile: `FROM $BASE
WORKDIR /app
COPY . .
RUN apt-get update && apt-get install -y make
CMD ["./serve"]
`,
  'tidy.el': `(require 'subr-x)

(defun tidy-buffer ()
  "Remove trailing white space from the current buffer."
  (interactive)
  (save-excursion
    (goto-char (point-min))
    (delete-trailing-whitespace)))

(provide 'tidy)
`,
  'basket.ex': `defimpl String.Chars, for: Shop.Basket do
  def to_string(%{items: items}) do
    items
    |> Enum.map(fn item -> item.name end)
    |> Enum.join(", ")
  end
end
`,
  'basket.erl': `-export([total/1]).

total([]) -> 0;
total([{_Name, Price} | Rest]) ->
    Price + total(Rest).
`,
  'mean.f90': `subroutine mean(values, n, result)
  implicit none
  integer, intent(in) :: n
  real, intent(in) :: values(n)
  real, intent(out) :: result
  result = sum(values) / n
end subroutine mean
`,
  'basket.go': `func (b *Basket) Total() (int, error) {
\tsum := 0
\tfor _, item := range b.items {
\t\tsum += item.Price
\t}
\treturn sum, nil
}
`,
  'Basket.groovy': `class Basket {
    def items = []

    def report() {
        items.findAll { it.price > 0 }.each { item ->
            println "\${item.name}: \${item.price}"
        }
        assert items.size() > 0
    }
}
`,
  'Basket.hs': `module Shop.Basket (total) where

import qualified Data.Map as Map

total :: Map.Map String Int -> Int
total = sum . Map.elems
`,
  'main.tf': `variable "region" {
  type    = string
  default = "eu-west-1"
}

resource "aws_s3_bucket" "logs" {
  bucket = "logs-\${var.region}"
}
`,
  'Basket.java': `public class Basket {
    private final List<Item> items = new ArrayList<>();

    @Override
    public String toString() {
        return "Basket of " + items.size();
    }
}
`,
  'basket.js': `const fs = require('fs');

function total(path) {
  var items = JSON.parse(fs.readFileSync(path));
  return items.reduce((sum, item) => sum + item.price, 0);
}

module.exports = { total };
`,
  'basket.jl': `using Statistics

struct Item
    price::Float64
end

function total(items::Vector{Item})
    isempty(items) && return nothing
    return sum(item.price for item in items)
end
`,
  'Basket.kt': `package shop

data class Item(val name: String, val price: Int)

fun total(items: List<Item>): Int {
    val priced = items.filter { it.price > 0 }
    return priced.sumOf { it.price }
}
`,
  'basket.lua': `local M = {}

function M.total(items)
  local sum = 0
  for _, item in ipairs(items) do
    sum = sum + item.price
  end
  return sum
end

return M
`,
  Makefile: `CFLAGS = -O2 -Wall

all: shop

shop: main.o basket.o
\t$(CC) $(CFLAGS) -o $@ $^

clean:
\trm -f *.o shop
`,
  'guide.md': `# Basket

A **small** library for shops. See the [manual](https://example.com/manual).

## Install

\`\`\`sh
npm install basket
\`\`\`
`,
  'wave.m': `% Plots a damped wave.
t = linspace(0, 10, 200);
y = zeros(size(t));
for k = 1:length(t)
    y(k) = exp(-t(k)) .* sin(t(k));
end
plot(t, y, 'r-');
`,
  'Basket.m': `@implementation Basket

- (NSString *)describeItem:(Item *)item {
    return [NSString stringWithFormat:@"%@", [item name]];
}

@end
`,
  'basket.ml': `type item = { name : string; price : int }

let rec total items =
  match items with
  | [] -> 0
  | item :: rest -> item.price + total rest
`,
  'sum.pas': `program Sum;
var
  i, total: Integer;
begin
  total := 0;
  for i := 1 to 10 do
    total := total + i;
  WriteLn(total);
end.
`,
  'basket.pl': `sub total {
    my ($self, @items) = @_;
    my $sum = 0;
    $sum += $_->{price} foreach @items;
    return $sum;
}

1;
`,
  'Basket.php': `class Basket
{
    public function add(Item $item): void
    {
        if (!isset($this->items[$item->name])) {
            $this->items[$item->name] = array($item);
        }
    }
}
`,
  'clean.ps1': `param([string]$Folder)

Get-ChildItem -Path $Folder -Recurse | ForEach-Object {
    if ($_.Length -eq 0) {
        Write-Host "Removing $($_.Name)"
        Remove-Item $_.FullName
    }
}
`,
  'basket.proto': `package shop;

message Item {
  required string name = 1;
  optional int32 price = 2;
  repeated string tags = 3;
}
`,
  'basket.py': `import json


class Basket:
    def __init__(self, path):
        with open(path) as file:
            self.items = json.load(file)

    def total(self):
        return sum(item["price"] for item in self.items)
`,
  'sales.r': `library(stats)

sales <- read.csv("sales.csv", header = TRUE)
total <- function(x) {
  sum(x$price, na.rm = TRUE)
}
print(total(sales))
`,
  'guide.rst': `Basket
======

A small library for shops. Start with :class:\`Basket\`.

.. code-block:: sh

   pip install basket

.. note::

   Prices are in \`\`cents\`\`.
`,
  'basket.rb': `require 'json'

class Basket
  attr_reader :items

  def total
    @items.each do |item|
      puts "#{item.name}" unless item.nil?
    end
  end
end
`,
  'basket.rs': `#[derive(Debug)]
pub struct Basket {
    items: Vec<Item>,
}

impl Basket {
    pub fn total(&self) -> u32 {
        self.items.iter().map(|item| item.price).sum()
    }
}
`,
  'Basket.scala': `package shop

case class Item(name: String, price: Int)

object Basket {
  def total(items: List[Item]): Int = items match {
    case Nil => 0
    case item :: rest => item.price + total(rest)
  }
}
`,
  'card.scss': `$accent: #36c;

.card {
  @include rounded(4px);
  color: $accent;

  &:hover {
    color: darken($accent, 10%);
  }
}
`,
  'clean.sh': `set -e
for file in "$@"; do
  if [ ! -s "$file" ]; then
    echo "Removing $file" >&2
    rm -f "$file"
  fi
done
`,
  'sales.sql': `SELECT c.name, SUM(o.price) AS total
FROM orders o
JOIN customers c ON c.id = o.customer_id
WHERE o.paid IS NOT NULL
GROUP BY c.name
ORDER BY total DESC;
`,
  'Basket.swift': `import Foundation

struct Basket {
    var items: [Item] = []

    func price(of name: String) -> Int? {
        guard let item = items.first(where: { $0.name == name }) else { return nil }
        return item.price
    }
}
`,
  'basket.tcl': `proc total {items} {
    set sum 0
    foreach item $items {
        set sum [expr {$sum + [lindex $item 1]}]
    }
    return $sum
}
`,
  'chapter.tex': `\\section{Prices}
\\label{sec:prices}

The total is \\emph{never} negative:
\\begin{equation}
  t = \\sum_{i=1}^{n} p_i
\\end{equation}
`,
  'shop.toml': `[package]
name = "shop"
version = "0.3.1"
authors = ["A. Person"]

[dependencies]
serde = { version = "1", features = ["derive"] }
`,
  'basket.ts': `import type { Item } from './item';

export interface Basket {
  readonly items: Item[];
  owner?: string;
}

export function total(basket: Basket): number {
  return basket.items.reduce((sum, item) => sum + item.price, 0);
}
`,
  'Price.tsx': `import React from 'react';

interface Props {
  cents: number;
  label?: string;
}

export const Price: React.FC<Props> = ({ cents, label }) => (
  <span className="price">{label} {cents / 100}</span>
);
`,
  'counter.v': `module counter(input clk, input reset, output reg [7:0] count);
  always @(posedge clk) begin
    if (reset) count <= 8'b0;
    else count <= count + 1;
  end
endmodule
`,
  'deploy.yaml': `- name: Install the shop
  hosts: all
  tasks:
    - name: Copy the files
      copy:
        src: shop/
        dest: /srv/shop
`,
  'basket.zig': `const std = @import("std");

pub fn total(prices: []const u32) !u32 {
    var sum: u32 = 0;
    for (prices) |price| {
        sum = try std.math.add(u32, sum, price);
    }
    return sum;
}
`,
};

export const NOT_SOURCES = {
  'a letter': `Dear Ms Okafor,

Thank you for your order of 12 May. If the parcel has not arrived by Friday, then please let us know, and we
will send another (at no cost to you).

Yours sincerely,
The shop
`,
  'German prose': `Die Lieferung ist gestern angekommen. Leider fehlten zwei Schrauben, und die Anleitung war
nur auf Englisch. Wir bitten Sie, die fehlenden Teile bis Ende der Woche nachzusenden.
`,
  'Japanese prose':
    'ご注文ありがとうございます。\n商品は金曜日までに届く予定です。\n\n届かない場合は、ご連絡ください。\n担当: 山田\n',
  'a list': 'Shopping\n\n- milk\n- two loaves of bread\n- apples, if they are cheap\n- soap\n',
  'a changelog': `Version 1.2 (2021-03-04)
  * Fixed a crash in total() when the basket is empty.
  * The --tax option now takes fractions.

Version 1.1 (2020-11-30)
  * First public release.
`,
  'a system log': `Mar  4 10:15:01 shop CRON[2211]: (root) CMD (run-parts /etc/cron.hourly)
Mar  4 10:15:07 shop sshd[2230]: Accepted publickey for deploy from 192.0.2.7 port 50022
Mar  4 10:16:44 shop kernel: [ 8812.004] eth0: link is up
`,
  'a log with a stack trace': `2021-03-04 10:15:01,120 INFO  [main] shop.Server - Listening on port 8080
2021-03-04 10:15:09,871 ERROR [pool-1] shop.Basket - Could not add up
java.lang.NullPointerException: item
\tat shop.Basket.total(Basket.java:41)
\tat shop.Server.handle(Server.java:107)
`,
  'a log with no times that quotes a program': `INFO:root:running\n${SOURCES['clean.sh']}`,
  'a log that quotes a query': `2021-03-04 10:15:01 UTC [88] LOG:  statement:\n${SOURCES['sales.sql']}`,
  'a system log that quotes a script': `Mar  4 10:15:01 shop run[7]: failed\n${SOURCES['clean.sh']}`,
  numbers: '0.12 0.55 1.20\n0.13 0.57\n1.25 0.14 0.61 1.31\n7\n',
  'Scheme, which is not covered': `(define (total items)
  (if (null? items)
      0
      (+ (cdr (car items)) (total (cdr items)))))

(display (total '((tea . 3))))
(newline)
`,
};
