"""Times one client's ordinary tours, alone and beside heavy clients. Arguments: tours URL, requests file, seconds."""
import http.client
import json
import math
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

HEAVY_A_MINUTE = 90
ORDINARY_A_SECOND = 10
url, seconds = urlsplit(sys.argv[1]), int(sys.argv[3])
with open(sys.argv[2], encoding="utf-8") as lines:
    requests = [{k: v for k, v in json.loads(line).items() if k != "free"} for line in lines if line.strip()]


def ask(client, request):
    """The status, which is 0 without an answer, and the milliseconds."""
    began = time.perf_counter()
    connection = http.client.HTTPConnection(url.netloc, timeout=60)
    try:
        connection.request("POST", url.path, json.dumps(request).encode(),
                           {"Content-Type": "application/json", "X-Forwarded-For": f"192.0.2.{client}"})
        reply = connection.getresponse()
        reply.read()
        status = reply.status
    except (OSError, http.client.HTTPException):
        status = 0
    finally:
        connection.close()
    return status, (time.perf_counter() - began) * 1000


def keep_asking(client, a_second, request_at):
    """Sends by the clock, not after each answer, so that a slow server gets no respite."""
    began = time.perf_counter()
    with ThreadPoolExecutor(100) as senders:
        asked = []
        for turn in range(math.ceil(seconds * a_second)):
            time.sleep(max(0, began + turn / a_second - time.perf_counter()))
            asked.append(senders.submit(ask, client, request_at(turn)))
    return [each.result() for each in asked]


def percentile(replies, share):
    return sorted(millis for _, millis in replies)[math.ceil(share * len(replies)) - 1]


def run(number, heavy_clients, heavy):
    """Each run has new addresses, so the server knows none of its clients beforehand."""
    with ThreadPoolExecutor(1 + heavy_clients) as clients:
        others = [clients.submit(keep_asking, 10 * number + 1 + other, HEAVY_A_MINUTE / 60, lambda _: heavy)
                  for other in range(heavy_clients)]
        own = keep_asking(10 * number, ORDINARY_A_SECOND, lambda turn: {**ordinary[turn % len(ordinary)], "seed": turn})
    return own, [status for other in others for status, _ in other.result()]


def slowest(*variants):
    """Of these, from the first requests' starts, the one that takes longest, and its milliseconds."""
    tried = [{"start": request["start"], "seed": 1, "beamWidth": 50, **variant}
             for variant in variants for request in ordinary[:2]]
    timed = [(ask(250, request), request) for request in tried]
    return max(((request, millis) for (status, millis), request in timed if status == 200), key=lambda each: each[1])


# A request that the city cannot meet would count as a failure.
ordinary = [request for request in requests if ask(251, request)[0] == 200]
exact, exact_millis = slowest(*({"strategy": "exact", "nodeLimit": 5_000_000, "durationMinutes": minutes, "alternatives": more}
                                for minutes in (120, 480) for more in (0, 3)))
balanced, balanced_millis = slowest({"durationMinutes": 480, "alternatives": 3})
print(f"\nAlone, the heavy exact request takes {exact_millis:.0f} ms, and the heavy balanced one {balanced_millis:.0f} ms.")
print("\n| second client | tours | failures | p50 ms | p99 ms | p99 ÷ alone | heavy tours planned |\n|---|---|---|---|---|---|---|")
alone = None
for number, (name, heavy_clients, heavy) in enumerate([
        ("alone", 0, None),
        ("beside 1 client of `exact`", 1, exact),
        ("beside 3 clients of `exact`", 3, exact),
        ("beside 1 client of `balanced`, 480 minutes, 3 alternatives", 1, balanced)], start=1):
    own, theirs = run(number, heavy_clients, heavy)
    p99 = percentile(own, 0.99)
    alone = alone or p99
    print(f"| {name} | {len(own)} | {sum(status != 200 for status, _ in own)} | {percentile(own, 0.5):.0f} | {p99:.0f} "
          f"| {p99 / alone:.1f} | {f'{theirs.count(200)} of {len(theirs)}' if theirs else ''} |", flush=True)
