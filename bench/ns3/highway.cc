// The peer of bench/run's row ns3: IEEE 802.11p in ns-3, on the ring of bench/scenarios/highway.yaml.
// Medium access and interference are ns-3's own. Propagation, thresholds and the error curve are those of its-g5.
// Usage: highway SECONDS. It prints the same JSON as v2x.bench.MediumCost.

#include <ns3/constant-velocity-mobility-model.h>
#include <ns3/core-module.h>
#include <ns3/network-module.h>
#include <ns3/propagation-delay-model.h>
#include <ns3/propagation-loss-model.h>
#include <ns3/wave-mac-helper.h>
#include <ns3/wifi-80211p-helper.h>
#include <ns3/wifi-module.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <ctime>
#include <iostream>
#include <map>

using namespace ns3;

namespace {

constexpr double LAP_M = 4000;
constexpr int STATIONS = 240;
constexpr double SPEED_MPS = 19.44;
constexpr double PERIOD_S = 0.1;
constexpr double SEND_JITTER_S = 0.001;
constexpr int FRAME_BYTES = 500;
constexpr int HEADER_BYTES = 24 + 8 + 4; // MAC header, LLC and checksum
constexpr double AIRTIME_S = 712e-6;
constexpr double MBPS = 6;
constexpr double POWER_DBM = 23;
constexpr double BREAKPOINT_M = 81.4;
constexpr double SHADOWING_DB = 3;
constexpr double NOISE_DBM = -95;
constexpr double THERMAL_NOISE_DBM = -103.98; // in 10 MHz at 290 K
constexpr double SENSITIVITY_DBM = -85;
constexpr double ENERGY_DETECTION_DBM = -65;
constexpr double WARM_UP_S = PERIOD_S;
constexpr size_t BINS = 20;
constexpr double BIN_WIDTH_M = 25;

double distanceM(Ptr<MobilityModel> a, Ptr<MobilityModel> b) {
    return std::abs(std::remainder(a->GetPosition().x - b->GetPosition().x, LAP_M));
}

class RingPropagation : public PropagationLossModel {
    double DoCalcRxPower(double powerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const override {
        double d = std::max(3.0, distanceM(a, b));
        double meanDbm = powerDbm - 47.85 - 20 * std::log10(d) - 20 * std::log10(std::max(1.0, d / BREAKPOINT_M));
        // Beyond the cut-off the channel drops the frame, so ns-3 too is spared the work of receiving it.
        return meanDbm < NOISE_DBM - 10 ? -1000 : meanDbm + SHADOWING_DB * normal->GetValue();
    }

    int64_t DoAssignStreams(int64_t stream) override {
        normal->SetStream(stream);
        return 1;
    }

    Ptr<NormalRandomVariable> normal = CreateObject<NormalRandomVariable>();
};

// At a frame's end, ns-3 multiplies the chances of its stretches of constant interference. The curve is for the frame's
// worst SINR, so each stretch gives only the factor by which it is worse than those before it.
class FrameErrorCurve : public ErrorRateModel {
    double DoGetChunkSuccessRate(WifiMode, const WifiTxVector&, double sinr, uint64_t, uint8_t,
                                 WifiPpduField field, uint16_t) const override {
        if (field != WIFI_PPDU_FIELD_DATA) {
            return 1; // the curve is for the whole frame
        }
        static constexpr std::array<double, 7> LOSS{1, 0.4, 0.015, 0.004, 0.003, 0.002, 0.001}; // from 5 dB, by 5 dB
        double place = std::clamp(10 * std::log10(sinr * 10 / MBPS) / 5 - 1, 0.0, 6.0);
        int below = std::min(5, static_cast<int>(place));
        double loss = LOSS[below] + (place - below) * (LOSS[below + 1] - LOSS[below]);
        double before = Simulator::Now() == frameEnd ? worstSuccess : 1;
        frameEnd = Simulator::Now();
        worstSuccess = std::min(before, 1 - loss);
        return before == 0 ? 0 : worstSuccess / before;
    }

    mutable Time frameEnd;
    mutable double worstSuccess = 1;
};

NetDeviceContainer installRadios(const NodeContainer& nodes) {
    auto channel = CreateObject<YansWifiChannel>();
    channel->SetPropagationLossModel(CreateObject<RingPropagation>());
    // Signals take no time. The delay model would also measure the long way across the ring's seam.
    channel->SetPropagationDelayModel(
        CreateObjectWithAttributes<ConstantSpeedPropagationDelayModel>("Speed", DoubleValue(1e18)));

    YansWifiPhyHelper phy;
    phy.SetChannel(channel);
    phy.Set("TxPowerStart", DoubleValue(POWER_DBM));
    phy.Set("TxPowerEnd", DoubleValue(POWER_DBM));
    phy.Set("RxNoiseFigure", DoubleValue(NOISE_DBM - THERMAL_NOISE_DBM));
    phy.Set("RxSensitivity", DoubleValue(-200)); // a frame below this would not even interfere
    phy.Set("CcaEdThreshold", DoubleValue(ENERGY_DETECTION_DBM));
    phy.Set("CcaSensitivity", DoubleValue(ENERGY_DETECTION_DBM));
    phy.SetPreambleDetectionModel("ns3::ThresholdPreambleDetectionModel", "MinimumRssi", DoubleValue(SENSITIVITY_DBM),
                                  "Threshold", DoubleValue(-100));

    auto wifi = Wifi80211pHelper::Default();
    StringValue mode("OfdmRate6MbpsBW10MHz");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager", "DataMode", mode, "NonUnicastMode", mode);
    NetDeviceContainer devices = wifi.Install(phy, NqosWaveMacHelper::Default(), nodes);
    for (auto each = devices.Begin(); each != devices.End(); ++each) {
        auto device = DynamicCast<WifiNetDevice>(*each);
        device->GetPhy()->SetErrorRateModel(CreateObject<FrameErrorCurve>());
        // The access category voice.
        device->GetMac()->GetTxop()->SetMinCw(3);
        device->GetMac()->GetTxop()->SetAifsn(2);
    }
    return devices;
}

// What became of the frames that start between the warm-up and the end.
struct Counts {
    double endS;
    std::map<Address, Ptr<MobilityModel>> places{};
    long frames = 0;
    double busyS = 0;
    std::array<long, BINS + 1> offered{}, delivered{}; // the last bin takes all that is farther

    bool covers(double startS) const { return WARM_UP_S <= startS && startS < endS; }

    static size_t bin(Ptr<MobilityModel> a, Ptr<MobilityModel> b) {
        return std::min(BINS, static_cast<size_t>(distanceM(a, b) / BIN_WIDTH_M + 0.5));
    }
};

void countState(Counts* counts, Ptr<MobilityModel> place, Time start, Time duration, WifiPhyState state) {
    if (!counts->covers(start.GetSeconds()) || state == WifiPhyState::IDLE) {
        return;
    }
    counts->busyS += duration.GetSeconds();
    if (state == WifiPhyState::TX) {
        NS_ABORT_MSG_IF(std::abs(duration.GetSeconds() - AIRTIME_S) > 1e-9, "a frame took " << duration);
        counts->frames++;
        for (const auto& [address, other] : counts->places) {
            counts->offered[Counts::bin(place, other)] += other != place;
        }
    }
}

bool countDelivery(Counts* counts, Ptr<MobilityModel> place, Ptr<NetDevice>, Ptr<const Packet>, uint16_t,
                   const Address& sender) {
    if (counts->covers(Simulator::Now().GetSeconds() - AIRTIME_S)) {
        counts->delivered[Counts::bin(place, counts->places.at(sender))]++;
    }
    return true;
}

void sendBeacon(Ptr<NetDevice> device) {
    constexpr uint16_t GEONETWORKING = 0x8947;
    device->Send(Create<Packet>(FRAME_BYTES - HEADER_BYTES), device->GetBroadcast(), GEONETWORKING);
}

void runUntil(double timeS) {
    Simulator::Stop(Seconds(timeS) - Simulator::Now());
    Simulator::Run();
}

} // namespace

int main(int argc, char** argv) {
    double seconds = argc == 2 ? std::atof(argv[1]) : 0;
    if (!(seconds > 0)) {
        std::cerr << "Usage: highway SECONDS\n";
        return 2;
    }
    Counts counts{WARM_UP_S + seconds};
    auto uniform = CreateObject<UniformRandomVariable>();
    NodeContainer nodes(STATIONS);
    for (int i = 0; i < STATIONS; i++) {
        auto place = CreateObject<ConstantVelocityMobilityModel>();
        place->SetPosition({(i + uniform->GetValue()) * LAP_M / STATIONS, 0, 0});
        place->SetVelocity({i % 2 == 0 ? SPEED_MPS : -SPEED_MPS, 0, 0});
        nodes.Get(i)->AggregateObject(place);
    }
    NetDeviceContainer devices = installRadios(nodes);
    for (int i = 0; i < STATIONS; i++) {
        auto device = DynamicCast<WifiNetDevice>(devices.Get(i));
        auto place = nodes.Get(i)->GetObject<MobilityModel>();
        counts.places[device->GetAddress()] = place;
        device->GetPhy()->GetState()->TraceConnectWithoutContext("State", MakeBoundCallback(countState, &counts, place));
        device->SetReceiveCallback(MakeBoundCallback(countDelivery, &counts, place));
        double spanS = 0.98 * PERIOD_S;
        double phaseS = uniform->GetValue() * spanS;
        for (int border = 0; border * PERIOD_S < counts.endS; border++) {
            double atS = border * PERIOD_S + std::fmod(phaseS + uniform->GetValue() * SEND_JITTER_S, spanS);
            Simulator::ScheduleWithContext(i, Seconds(atS), sendBeacon, device);
        }
    }

    runUntil(WARM_UP_S);
    std::clock_t start = std::clock();
    runUntil(counts.endS + AIRTIME_S);
    double cpuS = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;

    std::cout << "{\"frames\": " << counts.frames << ", \"cpu_s\": " << cpuS
              << ", \"cbr\": " << counts.busyS / STATIONS / seconds << ", \"pdr\": [";
    for (size_t bin = 0; bin < BINS; bin++) {
        std::cout << (bin ? ", " : "") << static_cast<double>(counts.delivered[bin]) / std::max(1L, counts.offered[bin]);
    }
    std::cout << "]}\n";
    Simulator::Destroy();
}
